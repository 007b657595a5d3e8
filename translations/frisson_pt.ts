<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>AnalysisDialog</name>
    <message>
        <source>Advanced Analysis</source>
        <translation>Análise avançada</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Settle these before you look at the results: the p-values do not allow for trying several. The report says which were used.</source>
        <translation>Defina isto antes de olhar os resultados: os valores de p não levam em conta várias tentativas. O relatório informa o que foi usado.</translation>
    </message>
    <message>
        <source>Move ratings earlier by</source>
        <translation>Adiantar as avaliações em</translation>
    </message>
    <message>
        <source>Smooth the skin&apos;s signal over</source>
        <translation>Suavizar o sinal da pele em</translation>
    </message>
    <message>
        <source>Use these time constants, and do not search</source>
        <translation>Usar estas constantes de tempo, sem buscar</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Subida</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Decaimento</translation>
    </message>
</context>
<context>
    <name>AnnotateWords</name>
    <message>
        <source>RankTrace</source>
        <translation>RankTrace</translation>
    </message>
    <message>
        <source>Bounded</source>
        <translation>Limitado</translation>
    </message>
    <message>
        <source>Up and down</source>
        <translation>Sobe e desce</translation>
    </message>
    <message>
        <source>Two dimensions</source>
        <translation>Duas dimensões</translation>
    </message>
    <message>
        <source>No ends and no numbers: only more, or less, than before.</source>
        <translation>Sem extremos nem números: só mais, ou menos, do que antes.</translation>
    </message>
    <message>
        <source>A level between two labelled ends.</source>
        <translation>Um nível entre dois extremos rotulados.</translation>
    </message>
    <message>
        <source>Only marks each moment when it rises or falls.</source>
        <translation>Marca apenas cada momento em que sobe ou desce.</translation>
    </message>
    <message>
        <source>A point in a square, best moved with a stick or the mouse.</source>
        <translation>Um ponto num quadrado, mais fácil de mover com o analógico ou o mouse.</translation>
    </message>
    <message>
        <source>Move the point with the stick, the mouse or the arrow keys.</source>
        <translation>Mova o ponto com o analógico, o mouse ou as setas.</translation>
    </message>
    <message>
        <source>For more, turn right, scroll up or press Up. For less, go the other way.</source>
        <translation>Para mais, gire à direita, role para cima ou use a seta para cima. Para menos, faça o contrário.</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Sem nome</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>Signed differential</source>
        <translation>Diferencial com sinal</translation>
    </message>
    <message>
        <source>Fleiss&apos;s kappa</source>
        <translation>Kappa de Fleiss</translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha</source>
        <translation>Alfa de Krippendorff</translation>
    </message>
    <message>
        <source>Cronbach&apos;s alpha</source>
        <translation>Alfa de Cronbach</translation>
    </message>
    <message>
        <source>ICC agreement, single</source>
        <translation>ICC concordância, único</translation>
    </message>
    <message>
        <source>ICC agreement, average</source>
        <translation>ICC concordância, média</translation>
    </message>
    <message>
        <source>ICC consistency, single</source>
        <translation>ICC consistência, único</translation>
    </message>
    <message>
        <source>ICC consistency, average</source>
        <translation>ICC consistência, média</translation>
    </message>
    <message>
        <source>Pearson&apos;s r</source>
        <translation>r de Pearson</translation>
    </message>
    <message>
        <source>Spearman&apos;s rho</source>
        <translation>Rô de Spearman</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordância de Lin</translation>
    </message>
    <message>
        <source>rWG, uniform</source>
        <translation>rWG, uniforme</translation>
    </message>
    <message>
        <source>rWG, triangular</source>
        <translation>rWG, triangular</translation>
    </message>
    <message>
        <source>The same, beyond what chance would give.</source>
        <translation>O mesmo, além do que o acaso daria.</translation>
    </message>
    <message>
        <source>How close the values are, beyond chance. It allows for gaps.</source>
        <translation>Quão próximos são os valores, além do acaso. Admite lacunas.</translation>
    </message>
    <message>
        <source>How far the mean trace can be relied on.</source>
        <translation>Até que ponto se pode confiar no traçado médio.</translation>
    </message>
    <message>
        <source>ICC(A,1): how far one rater&apos;s values can be relied on.</source>
        <translation>ICC(A,1): até que ponto se pode confiar nos valores de um avaliador.</translation>
    </message>
    <message>
        <source>ICC(A,k): how far the values of the mean trace can be relied on.</source>
        <translation>ICC(A,k): até que ponto se pode confiar nos valores do traçado médio.</translation>
    </message>
    <message>
        <source>ICC(C,1): as for one rater, but forgiving each their own level.</source>
        <translation>ICC(C,1): como para um avaliador, mas tolerando o nível próprio de cada um.</translation>
    </message>
    <message>
        <source>ICC(C,k): as for the mean, but forgiving each rater their own level.</source>
        <translation>ICC(C,k): como para a média, mas tolerando o nível próprio de cada avaliador.</translation>
    </message>
    <message>
        <source>The mean correlation of two raters.</source>
        <translation>A correlação média entre dois avaliadores.</translation>
    </message>
    <message>
        <source>The mean correlation of two raters&apos; ranks.</source>
        <translation>A correlação média entre os postos de dois avaliadores.</translation>
    </message>
    <message>
        <source>A correlation that also asks for the same level and spread.</source>
        <translation>Uma correlação que também exige o mesmo nível e a mesma dispersão.</translation>
    </message>
    <message>
        <source>The spread at each moment, against raters who pick any value.</source>
        <translation>A dispersão em cada momento, frente a avaliadores que escolhem qualquer valor.</translation>
    </message>
    <message>
        <source>The spread at each moment, against raters who lean to the middle.</source>
        <translation>A dispersão em cada momento, frente a avaliadores que tendem ao meio.</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>plano</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>incompleto</translation>
    </message>
    <message>
        <source>outlying</source>
        <translation>atípico</translation>
    </message>
    <message>
        <source>new room</source>
        <translation>nova sala</translation>
    </message>
    <message>
        <source>hit</source>
        <translation>golpe</translation>
    </message>
    <message>
        <source>death</source>
        <translation>morte</translation>
    </message>
    <message>
        <source>locked door</source>
        <translation>porta trancada</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>destrancada</translation>
    </message>
    <message>
        <source>key</source>
        <translation>chave</translation>
    </message>
    <message>
        <source>chase</source>
        <translation>perseguição</translation>
    </message>
    <message>
        <source>growl</source>
        <translation>rosnado</translation>
    </message>
    <message>
        <source>statue</source>
        <translation>estátua</translation>
    </message>
    <message>
        <source>failed the check</source>
        <translation>falhou no teste</translation>
    </message>
    <message>
        <source>resumed</source>
        <translation>retomado</translation>
    </message>
    <message>
        <source>no sound device</source>
        <translation>sem dispositivo de som</translation>
    </message>
    <message>
        <source>participant left out</source>
        <translation>participante deixado de fora</translation>
    </message>
    <message>
        <source>Signed differential agreement: whether two raters go up, go down or stay together: 1 always, -1 never. Standing still counts too, so report its kappa.</source>
        <translation>Concordância diferencial com sinal: se dois avaliadores sobem, descem ou param juntos: 1 sempre, -1 nunca. Ficar parado também conta, por isso relate o kappa.</translation>
    </message>
</context>
<context>
    <name>KeyHelp</name>
    <message>
        <source>Mouse and Keys</source>
        <translation>Mouse e teclas</translation>
    </message>
</context>
<context>
    <name>MarkerDialog</name>
    <message>
        <source>Align by a Marker</source>
        <translation>Alinhar por um marcador</translation>
    </message>
    <message>
        <source>Tag %1, at %2</source>
        <translation>Marca %1, em %2</translation>
    </message>
    <message>
        <source>Its first value</source>
        <translation>O primeiro valor</translation>
    </message>
    <message>
        <source>In the recording</source>
        <translation>Na gravação</translation>
    </message>
    <message>
        <source>was the start of</source>
        <translation>foi o início de</translation>
    </message>
    <message>
        <source>A tag is a press of the wristband&apos;s button. A baseline or a run starts with the participant&apos;s click on Start.</source>
        <translation>Uma marca é um toque no botão da pulseira. Uma linha de base ou uma partida começa quando o participante clica em Iniciar.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, em %2</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>&amp;Next Tab</source>
        <translation>&amp;Próxima aba</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>Aba &amp;anterior</translation>
    </message>
</context>
<context>
    <name>ParticipantRows</name>
    <message>
        <source>Failed, r = %1</source>
        <translation>Falhou, r = %1</translation>
    </message>
    <message>
        <source>Passed, r = %1</source>
        <translation>Passou, r = %1</translation>
    </message>
    <message>
        <source>Only a replay</source>
        <translation>Só um replay</translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation>Não alinhada</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Concluiu</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Desconsiderado: %1</translation>
    </message>
    <message>
        <source>Stopped at step %1, %2</source>
        <translation>Parou na etapa %1, %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 % flawed</source>
        <translation>%1% com falhas</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importado</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Chose to stop at step %1, %2</source>
        <translation>Decidiu parar na etapa %1, %2</translation>
    </message>
    <message>
        <source>Unusable</source>
        <translation>Inutilizável</translation>
    </message>
    <message>
        <source>Heart only</source>
        <translation>Só coração</translation>
    </message>
    <message>
        <source>No usable signal</source>
        <translation>Sem sinal utilizável</translation>
    </message>
    <message>
        <source>Has files, and has not begun</source>
        <translation>Tem arquivos e ainda não começou</translation>
    </message>
    <message>
        <source>No headphones</source>
        <translation>Sem fones</translation>
    </message>
    <message numerus="yes">
        <source>%Ln stall(s)</source>
        <translation>
            <numerusform>%Ln travamento</numerusform>
            <numerusform>%Ln travamentos</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Left at step %1, %2</source>
        <translation>Saiu na etapa %1, %2</translation>
    </message>
    <message>
        <source>Online, at step %1, %2</source>
        <translation>On-line, na etapa %1, %2</translation>
    </message>
</context>
<context>
    <name>RecoveryCopy</name>
    <message>
        <source>unsaved work is not being kept for recovery: %1</source>
        <translation>o trabalho não salvo não está sendo guardado para recuperação: %1</translation>
    </message>
</context>
<context>
    <name>ReviewScene</name>
    <message>
        <source>%1, raw</source>
        <translation>%1, valor bruto</translation>
    </message>
    <message>
        <source>%1, from 0 to 1</source>
        <translation>%1, de 0 a 1</translation>
    </message>
    <message>
        <source>%1, z-score</source>
        <translation>%1, escore z</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Avaliação</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln traçado</numerusform>
            <numerusform>%Ln traçados</numerusform>
        </translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>95 % confidence</source>
        <translation>Confiança de 95%</translation>
    </message>
    <message>
        <source>Known curve, scaled</source>
        <translation>Curva conhecida, em escala</translation>
    </message>
    <message>
        <source>Time in seconds</source>
        <translation>Tempo em segundos</translation>
    </message>
</context>
<context>
    <name>SensorView</name>
    <message>
        <source>No channel is chosen as skin conductance.</source>
        <translation>Nenhum canal foi escolhido como condutância da pele.</translation>
    </message>
    <message>
        <source>Heart: %1 bpm, SDNN %2 ms, RMSSD %3 ms. Doubtful beats, marked red and left out: %4 of %5.</source>
        <translation>Coração: %1 bpm, SDNN %2 ms, RMSSD %3 ms. Batimentos duvidosos, em vermelho e deixados de fora: %4 de %5.</translation>
    </message>
    <message>
        <source>No run of clear heart beats was found.</source>
        <translation>Não foi encontrada uma sequência de batimentos nítidos.</translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation>Frequência cardíaca, bpm</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sem unidade</translation>
    </message>
</context>
<context>
    <name>engine</name>
    <message>
        <source>is not text in UTF-8, UTF-16 or Windows-1252</source>
        <translation>não é texto em UTF-8, UTF-16 ou Windows-1252</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>linha %1: %2</translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MiB</source>
        <translation>excede o limite de %1 MiB</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>não pode ser lido: %1</translation>
    </message>
    <message>
        <source>cannot be written: it is a folder or a device, not a file</source>
        <translation>não pode ser gravado: é uma pasta ou um dispositivo, não um arquivo</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>não pode ser gravado: %1</translation>
    </message>
    <message>
        <source>the folder cannot be created: %1</source>
        <translation>não é possível criar a pasta: %1</translation>
    </message>
    <message>
        <source>the field %1 stands twice in one object</source>
        <translation>o campo %1 aparece duas vezes no mesmo objeto</translation>
    </message>
    <message>
        <source>not valid JSON: the text ends too soon</source>
        <translation>JSON inválido: o texto termina cedo demais</translation>
    </message>
    <message>
        <source>not valid JSON at %1</source>
        <translation>JSON inválido em %1</translation>
    </message>
    <message>
        <source>is nested more than %1 levels deep</source>
        <translation>tem mais de %1 níveis de aninhamento</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>está vazio</translation>
    </message>
    <message>
        <source>must be an object in { }</source>
        <translation>deve ser um objeto entre { }</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is missing</source>
        <translation>falta o campo “%1”</translation>
    </message>
    <message>
        <source>must hold at least %1 entries</source>
        <translation>deve ter pelo menos %1 itens</translation>
    </message>
    <message>
        <source>must be a list in [ ]</source>
        <translation>deve ser uma lista entre [ ]</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>deve ser true ou false</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>deve ser um número</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2, not %3</source>
        <translation>deve ser um número inteiro de %1 a %2, não %3</translation>
    </message>
    <message>
        <source>must be text in quotation marks</source>
        <translation>deve ser um texto entre aspas</translation>
    </message>
    <message>
        <source>is not a file of the format &quot;%1&quot;</source>
        <translation>não é um arquivo no formato “%1”</translation>
    </message>
    <message>
        <source>was saved by a newer Frisson, in format version %1; this one reads up to version %2</source>
        <translation>foi salvo por um Frisson mais novo, na versão %1 do formato; este lê até a versão %2</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>há aspas que nunca se fecham</translation>
    </message>
    <message>
        <source>the value in column %1 is missing</source>
        <translation>falta o valor da coluna %1</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 não é um número</translation>
    </message>
    <message>
        <source>the sound system cannot start: %1</source>
        <translation>não é possível iniciar o sistema de som: %1</translation>
    </message>
    <message>
        <source>there is no sound device</source>
        <translation>não há dispositivo de som</translation>
    </message>
    <message>
        <source>the sound device cannot be opened: %1</source>
        <translation>não é possível abrir o dispositivo de som: %1</translation>
    </message>
    <message>
        <source>too few rooms: a frame needs at least %1, and this has %2</source>
        <translation>salas de menos: um roteiro precisa de pelo menos %1, e este tem %2</translation>
    </message>
    <message>
        <source>too many rooms: a frame holds at most %1, and this has %2</source>
        <translation>salas demais: um roteiro comporta no máximo %1, e este tem %2</translation>
    </message>
    <message>
        <source>the tension %1 is outside the range 0 to %2</source>
        <translation>a tensão %1 está fora da faixa de 0 a %2</translation>
    </message>
    <message>
        <source>too many values on one line: a frame is one row, one column, or room,tension rows</source>
        <translation>valores demais numa linha: um roteiro é uma linha, uma coluna ou linhas room,tension</translation>
    </message>
    <message>
        <source>a header stands among the values</source>
        <translation>há um cabeçalho no meio dos valores</translation>
    </message>
    <message>
        <source>room %1 stands where room %2 should: number the rooms from 0 or 1, each once</source>
        <translation>a sala %1 está no lugar da sala %2: numere as salas a partir de 0 ou 1, sem repetir</translation>
    </message>
    <message>
        <source>%1 may be a room and its tension, or one tension with a decimal comma: add the header &quot;room,tension&quot; or &quot;tension&quot;</source>
        <translation>%1 pode ser uma sala e sua tensão, ou uma tensão com vírgula decimal: adicione o cabeçalho “room,tension” ou “tension”</translation>
    </message>
    <message>
        <source>a search gives from 1 to %1 levels, not %2</source>
        <translation>uma busca dá de 1 a %1 níveis, não %2</translation>
    </message>
    <message>
        <source>each side of the plot must be from 1 to %1 tiles</source>
        <translation>cada lado do terreno deve ter de 1 a %1 ladrilhos</translation>
    </message>
    <message>
        <source>a plot of %1 by %2 tiles is too small for a frame of %3 rooms; %4x%5 fits</source>
        <translation>um terreno de %1 por %2 ladrilhos é pequeno demais para um roteiro de %3 salas; %4x%5 serve</translation>
    </message>
    <message>
        <source>is one of the level&apos;s own sounds, and is left as it is</source>
        <translation>é um dos sons do próprio nível e fica como está</translation>
    </message>
    <message>
        <source>no room on the path has a sound, so the walk is silent</source>
        <translation>nenhuma sala do caminho tem som, então o passeio é silencioso</translation>
    </message>
    <message>
        <source>the extension must be one of %1</source>
        <translation>a extensão deve ser uma destas: %1</translation>
    </message>
    <message>
        <source>the picture cannot be drawn: %1</source>
        <translation>não é possível desenhar a imagem: %1</translation>
    </message>
    <message>
        <source>holds more than the limit of %1 entries</source>
        <translation>excede o limite de %1 itens</translation>
    </message>
    <message>
        <source>must be a number from 0 to %1</source>
        <translation>deve ser um número de 0 a %1</translation>
    </message>
    <message>
        <source>must name a sound, or be null</source>
        <translation>deve indicar um som ou ser null</translation>
    </message>
    <message>
        <source>a second room has the id %1</source>
        <translation>uma segunda sala tem o id %1</translation>
    </message>
    <message>
        <source>holds %1 entries, where width times height is %2</source>
        <translation>tem %1 itens, mas largura vezes altura dá %2</translation>
    </message>
    <message>
        <source>no room has the id %1</source>
        <translation>nenhuma sala tem o id %1</translation>
    </message>
    <message>
        <source>the room has no tiles</source>
        <translation>a sala não tem ladrilhos</translation>
    </message>
    <message>
        <source>must be a tile, as [x, y]</source>
        <translation>deve ser um ladrilho, na forma [x, y]</translation>
    </message>
    <message>
        <source>the door is not in a wall between two rooms</source>
        <translation>a porta não está numa parede entre duas salas</translation>
    </message>
    <message>
        <source>cannot hold the sound %1, whose path is not UTF-8</source>
        <translation>não pode conter o som %1, cujo caminho não é UTF-8</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Roteiro</translation>
    </message>
    <message>
        <source>Manor</source>
        <translation>Mansão</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Monster</source>
        <translation>Monstro</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Caminho</translation>
    </message>
    <message>
        <source>another way to the objective is as short as the critical path</source>
        <translation>outro caminho até o objetivo é tão curto quanto o principal</translation>
    </message>
    <message>
        <source>the tension rule takes multiples of %1 from 0 to %2, not %3</source>
        <translation>a regra de tensão aceita múltiplos de %1, de 0 a %2, não %3</translation>
    </message>
    <message>
        <source>no way leads from the start to the objective, so there is no walk</source>
        <translation>nenhum caminho leva do início ao objetivo, então não há passeio</translation>
    </message>
    <message>
        <source>must hold %1 numbers</source>
        <translation>deve ter %1 números</translation>
    </message>
    <message>
        <source>was fitted to other descriptors than this Frisson measures</source>
        <translation>foi ajustado a descritores diferentes dos que este Frisson mede</translation>
    </message>
    <message>
        <source>holds samples that are not numbers, or are far beyond full scale</source>
        <translation>tem amostras que não são números ou excedem muito a escala máxima</translation>
    </message>
    <message>
        <source>cannot be read as a sound: %1</source>
        <translation>não pode ser lido como som: %1</translation>
    </message>
    <message>
        <source>holds no sound</source>
        <translation>não contém som</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>não é um arquivo</translation>
    </message>
    <message>
        <source>has a sample rate of %1 Hz, outside %2 to %3</source>
        <translation>tem taxa de amostragem de %1 Hz, fora da faixa de %2 a %3</translation>
    </message>
    <message>
        <source>cannot be written: a WAV file holds at most six hours</source>
        <translation>não pode ser gravado: um arquivo WAV comporta no máximo seis horas</translation>
    </message>
    <message>
        <source>skipped %1</source>
        <translation>ignorado: %1</translation>
    </message>
    <message>
        <source>%1 names more than one sound</source>
        <translation>%1 é o nome de mais de um som</translation>
    </message>
    <message>
        <source>a pair is two sound names: preferred,other</source>
        <translation>um par são dois nomes de sons: preferido,outro</translation>
    </message>
    <message>
        <source>a sound is compared with itself</source>
        <translation>um som é comparado consigo mesmo</translation>
    </message>
    <message>
        <source>holds no pair of sounds that are in the folder</source>
        <translation>não tem nenhum par de sons que estejam na pasta</translation>
    </message>
    <message>
        <source>%1: pairs skipped for naming an absent sound, such as %2: %3</source>
        <translation>%1: pares ignorados por citarem um som ausente, como %2: %3</translation>
    </message>
    <message>
        <source>a model is fitted to at most %1 sounds, and the folder has %2</source>
        <translation>um modelo é ajustado a no máximo %1 sons, e a pasta tem %2</translation>
    </message>
    <message>
        <source>cannot be read as a folder: %1</source>
        <translation>não pode ser lido como pasta: %1</translation>
    </message>
    <message>
        <source>has a name that is not UTF-8; rename it</source>
        <translation>tem um nome que não é UTF-8; renomeie-o</translation>
    </message>
    <message>
        <source>is not one of the starter sounds</source>
        <translation>não é um dos sons iniciais</translation>
    </message>
    <message>
        <source>the classic engine takes a plot of at most %1 tiles</source>
        <translation>o motor clássico aceita um terreno de no máximo %1 ladrilhos</translation>
    </message>
    <message>
        <source>the start is also the objective</source>
        <translation>o início também é o objetivo</translation>
    </message>
    <message>
        <source>cannot be read as a sound: it is damaged, or in an unknown format</source>
        <translation>não pode ser lido como som: está danificado ou em formato desconhecido</translation>
    </message>
    <message>
        <source>is a database of another kind</source>
        <translation>é um banco de dados de outro tipo</translation>
    </message>
    <message>
        <source>is of version %1, from a newer Frisson. This one reads up to version %2</source>
        <translation>é da versão %1, de um Frisson mais novo. Este lê até a versão %2</translation>
    </message>
    <message>
        <source>is held by another program</source>
        <translation>está em uso por outro programa</translation>
    </message>
    <message>
        <source>is damaged: %1</source>
        <translation>está danificado: %1</translation>
    </message>
    <message>
        <source>cannot be read or written: %1</source>
        <translation>não pode ser lido ou gravado: %1</translation>
    </message>
    <message>
        <source>no answer prefers one of its two</source>
        <translation>nenhuma resposta prefere um dos dois</translation>
    </message>
    <message>
        <source>there are too few answers (%1) to learn from some and test on others in %2 folds</source>
        <translation>há poucas respostas (%1) para aprender com umas e testar com outras em %2 partições</translation>
    </message>
    <message>
        <source>the RBF kernel learns from at most %1 objects, and there are %2</source>
        <translation>o kernel RBF aprende com no máximo %1 objetos, e há %2</translation>
    </message>
    <message>
        <source>its first column could be ids or a feature. Say which, or head it &quot;id&quot;</source>
        <translation>a primeira coluna pode ser de ids ou um atributo. Diga qual, ou dê a ela o cabeçalho “id”</translation>
    </message>
    <message>
        <source>holds fewer than two objects</source>
        <translation>tem menos de dois objetos</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>coluna %1</translation>
    </message>
    <message>
        <source>has %1 cells, where the first row has %2</source>
        <translation>tem %1 células, mas a primeira linha tem %2</translation>
    </message>
    <message>
        <source>a second object has the id %1</source>
        <translation>um segundo objeto tem o id %1</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 é grande demais</translation>
    </message>
    <message>
        <source>gives more than %1 pairs. Of ratings, compare only nearby rows, or set a margin</source>
        <translation>gera mais de %1 pares. Com avaliações, compare só linhas próximas ou defina uma margem</translation>
    </message>
    <message>
        <source>has no two ratings, in its last column, that differ enough</source>
        <translation>não tem, na última coluna, duas avaliações que difiram o bastante</translation>
    </message>
    <message>
        <source>its first column could number the pairs, or start an order of three. Say which</source>
        <translation>a primeira coluna pode numerar os pares ou iniciar uma ordem de três. Diga qual</translation>
    </message>
    <message>
        <source>holds no pairs</source>
        <translation>não contém pares</translation>
    </message>
    <message>
        <source>no object has the id %1</source>
        <translation>nenhum objeto tem o id %1</translation>
    </message>
    <message>
        <source>an object is compared with itself</source>
        <translation>um objeto é comparado consigo mesmo</translation>
    </message>
    <message>
        <source>a pair is two ids: preferred,other</source>
        <translation>um par são dois ids: preferido,outro</translation>
    </message>
    <message>
        <source>has no column that is a feature</source>
        <translation>não tem nenhuma coluna de atributo</translation>
    </message>
    <message>
        <source>%1 is no setting in %2</source>
        <translation>%1 não é um parâmetro de %2</translation>
    </message>
    <message>
        <source>%1 needs a number from %2 to %3</source>
        <translation>%1 requer um número de %2 a %3</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mistura</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Feedback</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profund.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Ressonância</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Decaimento</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortec.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Reverb</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Eco</translation>
    </message>
    <message>
        <source>Chorus</source>
        <translation>Chorus</translation>
    </message>
    <message>
        <source>Flanger</source>
        <translation>Flanger</translation>
    </message>
    <message>
        <source>Low pass</source>
        <translation>Passa-baixa</translation>
    </message>
    <message>
        <source>High pass</source>
        <translation>Passa-alta</translation>
    </message>
    <message>
        <source>Pitch shift</source>
        <translation>Transposição</translation>
    </message>
    <message>
        <source>%1 is not one of the effects: %2</source>
        <translation>%1 não é um dos efeitos: %2</translation>
    </message>
    <message>
        <source>a chain has at most %1 effects</source>
        <translation>uma cadeia tem no máximo %1 efeitos</translation>
    </message>
    <message>
        <source>would be silent with these effects, so nothing was saved</source>
        <translation>ficaria mudo com esses efeitos, então nada foi salvo</translation>
    </message>
    <message>
        <source>is longer than 24 hours</source>
        <translation>dura mais de 24 horas</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 não é um destes: %2</translation>
    </message>
    <message>
        <source>effects go together with their change of all %1 descriptors</source>
        <translation>os efeitos devem vir com a mudança que causam em todos os %1 descritores</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>falta %1</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 up, not %2</source>
        <translation>%1 deve ser um número a partir de 0, não %2</translation>
    </message>
    <message>
        <source>%1 must be an x and 16 hexadecimal digits, not %2</source>
        <translation>%1 deve ser um x e 16 dígitos hexadecimais, não %2</translation>
    </message>
    <message>
        <source>needs a header row with rater, dimension, sound_a, sound_b and answer</source>
        <translation>precisa de um cabeçalho com rater, dimension, sound_a, sound_b e answer</translation>
    </message>
    <message>
        <source>%1: answers that will count once their sounds are in the library: %2</source>
        <translation>%1: respostas que contarão quando seus sons estiverem na biblioteca: %2</translation>
    </message>
    <message>
        <source>is silent, and no effect can change that</source>
        <translation>é mudo, e nenhum efeito pode mudar isso</translation>
    </message>
    <message>
        <source>the library has no answer by %1</source>
        <translation>a biblioteca não tem respostas de %1</translation>
    </message>
    <message>
        <source>holds no answer on %1</source>
        <translation>não tem respostas sobre %1</translation>
    </message>
    <message>
        <source>%1, treated</source>
        <translation>%1, tratado</translation>
    </message>
    <message>
        <source>cannot be written: a WAV file holds at most 4 GiB</source>
        <translation>não pode ser gravado: um arquivo WAV comporta no máximo 4 GiB</translation>
    </message>
    <message>
        <source>%1: the answers fall into %2 groups that were never compared, so the order between groups is a guess</source>
        <translation>%1: as respostas formam %2 grupos que nunca foram comparados, então a ordem entre eles é um palpite</translation>
    </message>
    <message>
        <source>%1: %2 answers run in circles, so no order fits them all</source>
        <translation>%1: %2 respostas formam ciclos, então nenhuma ordem atende a todas</translation>
    </message>
    <message>
        <source>%1 is no number, as all other ids are. Is it a row of totals?</source>
        <translation>%1 não é um número, como os outros ids. É uma linha de totais?</translation>
    </message>
    <message>
        <source>is taken for a header, and the first id of each pair for the preferred</source>
        <translation>é tomada como cabeçalho, e o primeiro id de cada par como o preferido</translation>
    </message>
    <message>
        <source>must end in .wav, as that is what is written</source>
        <translation>deve terminar em .wav, pois é esse o formato gravado</translation>
    </message>
    <message>
        <source>the library has another answer with this id, and keeps that</source>
        <translation>a biblioteca tem outra resposta com este id e a mantém</translation>
    </message>
    <message>
        <source>the measurements of %1 make no sense</source>
        <translation>as medições de %1 não fazem sentido</translation>
    </message>
    <message>
        <source>is gone</source>
        <translation>não existe mais</translation>
    </message>
    <message>
        <source>The gamepad is gone</source>
        <translation>O controle foi desconectado</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Controle</translation>
    </message>
    <message>
        <source>This knob reports where it stands, and so stops at its ends. Set it to a relative mode.</source>
        <translation>Este dial informa a posição em que está e, por isso, para nos extremos. Coloque-o num modo relativo.</translation>
    </message>
    <message>
        <source>Left and right could not be told apart. Try again, and turn only one way each time.</source>
        <translation>Não foi possível distinguir esquerda de direita. Tente de novo, girando para um só lado de cada vez.</translation>
    </message>
    <message>
        <source>is not a video or a sound, or its recording was never finished</source>
        <translation>não é vídeo nem som, ou sua gravação nunca foi concluída</translation>
    </message>
    <message>
        <source>uses a codec that this machine cannot decode: %1</source>
        <translation>usa um codec que esta máquina não decodifica: %1</translation>
    </message>
    <message>
        <source>holds neither picture nor sound</source>
        <translation>não contém imagem nem som</translation>
    </message>
    <message>
        <source>is longer than the limit of 48 hours</source>
        <translation>excede o limite de 48 horas</translation>
    </message>
    <message>
        <source>is cut short or damaged at %1 s of %2 s</source>
        <translation>está incompleto ou danificado em %1 s de %2 s</translation>
    </message>
    <message>
        <source>The traces share fewer than three moments.</source>
        <translation>Os traçados têm menos de três momentos em comum.</translation>
    </message>
    <message>
        <source>An interval needs ten moments or more.</source>
        <translation>Um intervalo requer dez momentos ou mais.</translation>
    </message>
    <message>
        <source>Too little of the traces varies for an interval.</source>
        <translation>Os traçados variam pouco demais para um intervalo.</translation>
    </message>
    <message>
        <source>Agreement needs two traces or more.</source>
        <translation>A concordância requer dois traçados ou mais.</translation>
    </message>
    <message>
        <source>Every trace moves the same way all the time, so chance alone agrees fully.</source>
        <translation>Todos os traçados vão sempre no mesmo sentido, então o acaso já dá concordância total.</translation>
    </message>
    <message>
        <source>Every value is the same, so there is nothing to agree on.</source>
        <translation>Todos os valores são iguais, então não há sobre o que concordar.</translation>
    </message>
    <message>
        <source>It needs the raw values of a scale with two ends.</source>
        <translation>Requer os valores brutos de uma escala com dois extremos.</translation>
    </message>
    <message>
        <source>The two ends of the scale are the same.</source>
        <translation>Os dois extremos da escala são iguais.</translation>
    </message>
    <message>
        <source>The mean of the traces varies too little: they are flat, or cancel each other.</source>
        <translation>A média dos traçados varia pouco demais: eles são planos ou se anulam.</translation>
    </message>
    <message>
        <source>Only one trace is long enough: the others are cut short.</source>
        <translation>Só um traçado é longo o bastante: os outros estão incompletos.</translation>
    </message>
    <message>
        <source>It needs two whole traces that are not flat.</source>
        <translation>Requer dois traçados completos que não sejam planos.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tom</translation>
    </message>
    <message>
        <source>Go up as the tone gets higher, and down as it gets lower.</source>
        <translation>Suba quando o tom ficar mais agudo e desça quando ficar mais grave.</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Grave</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Agudo</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brilho</translation>
    </message>
    <message>
        <source>Go up as the picture gets brighter, and down as it gets darker.</source>
        <translation>Suba quando a imagem clarear e desça quando escurecer.</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>Bright</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>cannot be read to its end</source>
        <translation>não pode ser lido até o fim</translation>
    </message>
    <message>
        <source>is not a whole number</source>
        <translation>não é um número inteiro</translation>
    </message>
    <message>
        <source>is damaged: the ratings of a trace cannot be read</source>
        <translation>está danificado: não é possível ler as avaliações de um traçado</translation>
    </message>
    <message>
        <source>is not a study: it holds no %1</source>
        <translation>não é um estudo: não contém %1</translation>
    </message>
    <message>
        <source>is damaged: its %1 is empty</source>
        <translation>está danificado: seu %1 está vazio</translation>
    </message>
    <message>
        <source>is damaged: a trace has no stimulus</source>
        <translation>está danificado: um traçado não tem estímulo</translation>
    </message>
    <message>
        <source>holds a study already</source>
        <translation>já contém um estudo</translation>
    </message>
    <message>
        <source>is damaged: it has no protocol</source>
        <translation>está danificado: não tem protocolo</translation>
    </message>
    <message>
        <source>is missing, so its traces come without it</source>
        <translation>está ausente, então seus traçados vêm sem ele</translation>
    </message>
    <message>
        <source>is this very folder, not a copy of it</source>
        <translation>é esta mesma pasta, não uma cópia dela</translation>
    </message>
    <message>
        <source>is another study, not a copy of this one</source>
        <translation>é outro estudo, não uma cópia deste</translation>
    </message>
    <message>
        <source>is set up differently. Its data is taken, and its set-up is not</source>
        <translation>tem outra configuração. Os dados são aproveitados; a configuração, não</translation>
    </message>
    <message>
        <source>has no header, and its times could be seconds or milliseconds. Add the header time_s,value if they are seconds</source>
        <translation>não tem cabeçalho, e os tempos podem ser segundos ou milissegundos. Adicione o cabeçalho time_s,value se forem segundos</translation>
    </message>
    <message>
        <source>the columns X and Y must follow Second</source>
        <translation>as colunas X e Y devem vir depois de Second</translation>
    </message>
    <message>
        <source>repeated rows, which were dropped: %1</source>
        <translation>linhas repetidas, que foram descartadas: %1</translation>
    </message>
    <message>
        <source>the mode %1 is not one of %2</source>
        <translation>o modo %1 não é um destes: %2</translation>
    </message>
    <message>
        <source>empty bins, which count as gaps: %1</source>
        <translation>intervalos vazios, que contam como lacunas: %1</translation>
    </message>
    <message>
        <source>holds no ratings</source>
        <translation>não contém avaliações</translation>
    </message>
    <message>
        <source>is not a file of ratings from PAGAN, CARMA, DARMA, RankTrace or Frisson</source>
        <translation>não é um arquivo de avaliações do PAGAN, CARMA, DARMA, RankTrace ou Frisson</translation>
    </message>
    <message>
        <source>holds more than %1 events</source>
        <translation>tem mais de %1 eventos</translation>
    </message>
    <message>
        <source>has no header with the columns time_s and event</source>
        <translation>não tem cabeçalho com as colunas time_s e event</translation>
    </message>
    <message>
        <source>has no header with the columns time_s and value</source>
        <translation>não tem cabeçalho com as colunas time_s e value</translation>
    </message>
    <message>
        <source>holds no values</source>
        <translation>não contém valores</translation>
    </message>
    <message>
        <source>%1 is too large for a rating</source>
        <translation>%1 é grande demais para uma avaliação</translation>
    </message>
    <message>
        <source>%1 is not a time from 0 to 48 hours</source>
        <translation>%1 não é um tempo de 0 a 48 horas</translation>
    </message>
    <message>
        <source>there are %1 cells where %2 are expected</source>
        <translation>há %1 células, mas eram esperadas %2</translation>
    </message>
    <message>
        <source>the column %1 is missing</source>
        <translation>falta a coluna %1</translation>
    </message>
    <message>
        <source>At %1 Hz a trace comes to more than %2 rows. Choose a lower rate.</source>
        <translation>A %1 Hz, um traçado passa de %2 linhas. Escolha uma taxa menor.</translation>
    </message>
    <message>
        <source>That makes more than %1 pairs. Choose a shorter memory.</source>
        <translation>Isso dá mais de %1 pares. Escolha uma memória mais curta.</translation>
    </message>
    <message>
        <source>At %1 Hz these traces come to more than %2 values. Choose a lower rate.</source>
        <translation>A %1 Hz, estes traçados passam de %2 valores. Escolha uma taxa menor.</translation>
    </message>
    <message>
        <source>That makes more than %1 windows. Choose longer ones.</source>
        <translation>Isso dá mais de %1 janelas. Escolha janelas mais longas.</translation>
    </message>
    <message>
        <source>That makes more than %1 pairs of one trace. Choose a shorter memory.</source>
        <translation>Isso dá mais de %1 pares num só traçado. Escolha uma memória mais curta.</translation>
    </message>
    <message>
        <source>is not text, but a workbook or an archive. Save it as CSV</source>
        <translation>não é texto, e sim uma planilha ou um arquivo compactado. Salve-o como CSV</translation>
    </message>
    <message>
        <source>Those were two different controls. Turn the same one both times.</source>
        <translation>Foram dois controles diferentes. Gire o mesmo nas duas vezes.</translation>
    </message>
    <message>
        <source>rated in two copies</source>
        <translation>avaliado em duas cópias</translation>
    </message>
    <message>
        <source>%1 rated %2 in both copies. The trace that goes further counts, and the other is kept but left out.</source>
        <translation>%1 avaliou %2 nas duas cópias. Vale o traçado que vai mais longe; o outro é mantido, mas desconsiderado.</translation>
    </message>
    <message>
        <source>is cut off inside its header</source>
        <translation>está cortado no meio do cabeçalho</translation>
    </message>
    <message>
        <source>%1 may have a thousands separator. Save the times without</source>
        <translation>%1 pode ter separador de milhar. Salve os tempos sem ele</translation>
    </message>
    <message>
        <source>rows marked as left out, which were passed over: %1</source>
        <translation>linhas marcadas como desconsideradas, que foram ignoradas: %1</translation>
    </message>
    <message>
        <source>the level has no rooms to export</source>
        <translation>o nível não tem salas para exportar</translation>
    </message>
    <message>
        <source>the surprise runs from 0 to 1, not to %1</source>
        <translation>a surpresa vai de 0 a 1, não até %1</translation>
    </message>
    <message>
        <source>a level can have up to %1 keys and %2 side paths</source>
        <translation>um nível pode ter até %1 chaves e %2 caminhos laterais</translation>
    </message>
    <message>
        <source>a side path must leave from a room of the path</source>
        <translation>um caminho lateral deve sair de uma sala do caminho</translation>
    </message>
    <message>
        <source>the classic engine knows no locked rooms, keys or side paths</source>
        <translation>o motor clássico não aceita salas travadas, chaves nem caminhos laterais</translation>
    </message>
    <message>
        <source>the locked rooms reach past a plot of %1 by %2 tiles; %3x%4 holds them</source>
        <translation>as salas travadas ultrapassam um terreno de %1 por %2 ladrilhos; cabem em %3x%4</translation>
    </message>
    <message>
        <source>the path has doors for only %1 of the %2 keys</source>
        <translation>o caminho só tem portas para %1 das %2 chaves</translation>
    </message>
    <message>
        <source>the path has no room %1, so that side path leaves from room %2</source>
        <translation>o caminho não tem a sala %1, então esse caminho lateral sai da sala %2</translation>
    </message>
    <message>
        <source>the side path from room %1 has space for only %2 of its %3 rooms</source>
        <translation>o caminho lateral da sala %1 só tem espaço para %2 de suas %3 salas</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 e mais %2</translation>
    </message>
    <message>
        <source>%1 is locked with fewer than %2 tiles</source>
        <translation>%1 está travada com menos de %2 ladrilhos</translation>
    </message>
    <message>
        <source>%1 is locked in several pieces</source>
        <translation>%1 está travada em vários pedaços</translation>
    </message>
    <message>
        <source>no path of %1 rooms was found on this plot; the nearest has %2</source>
        <translation>não foi encontrado caminho de %1 salas neste terreno; o mais próximo tem %2</translation>
    </message>
    <message>
        <source>no path of %1 rooms was found while %2 must stay; the nearest has %3</source>
        <translation>não foi encontrado caminho de %1 salas mantendo %2; o mais próximo tem %3</translation>
    </message>
    <message>
        <source>what is locked in %1 keeps the curve %2 from the frame, where %3 is possible</source>
        <translation>o que está travado (%1) deixa a curva a %2 do roteiro, quando seria possível %3</translation>
    </message>
    <message>
        <source>a path of %1 rooms does not pass every locked room, and leaves %2 aside</source>
        <translation>um caminho de %1 salas não passa por todas as salas travadas e deixa de lado %2</translation>
    </message>
    <message>
        <source>no way leads from the start to the objective</source>
        <translation>nenhum caminho leva do início ao objetivo</translation>
    </message>
    <message>
        <source>a model can have up to %1 tiles of floor</source>
        <translation>um modelo pode ter até %1 ladrilhos de piso</translation>
    </message>
    <message>
        <source>the model cannot be written</source>
        <translation>não é possível gravar o modelo</translation>
    </message>
    <message>
        <source>no playable house was found round the locked rooms on this plot</source>
        <translation>não foi encontrada casa jogável em torno das salas travadas neste terreno</translation>
    </message>
    <message>
        <source>must be one of %1</source>
        <translation>deve ser um destes: %1</translation>
    </message>
    <message>
        <source>the rule has no element called %1</source>
        <translation>a regra não tem elemento chamado %1</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Chave %1</translation>
    </message>
    <message>
        <source>the level has no rooms</source>
        <translation>o nível não tem salas</translation>
    </message>
    <message>
        <source>a door needs key %1, which is in no room</source>
        <translation>uma porta exige a chave %1, que não está em nenhuma sala</translation>
    </message>
    <message>
        <source>key %1 cannot be fetched without passing its own door</source>
        <translation>não é possível pegar a chave %1 sem passar pela porta que ela abre</translation>
    </message>
    <message>
        <source>a level can have at most %1 elements</source>
        <translation>um nível pode ter no máximo %1 elementos</translation>
    </message>
    <message>
        <source>an element needs a name</source>
        <translation>um elemento precisa de nome</translation>
    </message>
    <message>
        <source>two elements are called %1</source>
        <translation>dois elementos se chamam %1</translation>
    </message>
    <message>
        <source>the effect of %1 must be a multiple of %2 from -%3 to %3, not %4</source>
        <translation>o efeito de %1 deve ser um múltiplo de %2, de -%3 a %3, não %4</translation>
    </message>
    <message>
        <source>the video shows the run from above, as %1</source>
        <translation>o vídeo mostra a partida de cima, pois %1</translation>
    </message>
    <message>
        <source>no driver on this machine gives OpenGL 3.3 through EGL</source>
        <translation>nenhum driver desta máquina oferece OpenGL 3.3 via EGL</translation>
    </message>
    <message>
        <source>the OpenGL driver refused the shaders: %1</source>
        <translation>o driver OpenGL recusou os shaders: %1</translation>
    </message>
    <message>
        <source>OpenGL cannot draw a picture of %1 by %2 pixels</source>
        <translation>o OpenGL não consegue desenhar uma imagem de %1 por %2 pixels</translation>
    </message>
    <message>
        <source>no way leads from the start to an objective in another room, so there is nothing to play</source>
        <translation>nenhum caminho leva do início a um objetivo em outra sala, então não há o que jogar</translation>
    </message>
    <message>
        <source>column %1 must be a whole number from %2 to %3</source>
        <translation>a coluna %1 deve ser um número inteiro de %2 a %3</translation>
    </message>
    <message>
        <source>the header must be %1</source>
        <translation>o cabeçalho deve ser %1</translation>
    </message>
    <message>
        <source>ticks must be whole numbers that rise, from 1 to %1</source>
        <translation>os ticks devem ser números inteiros crescentes, de 1 a %1</translation>
    </message>
    <message>
        <source>cannot be deleted: %1</source>
        <translation>não pode ser excluído: %1</translation>
    </message>
    <message>
        <source>holds a run that a person played. Choose another folder.</source>
        <translation>contém uma partida jogada por uma pessoa. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>cannot be unpacked: %1</source>
        <translation>não pode ser descompactado: %1</translation>
    </message>
    <message>
        <source>holds a %1 of more than %2 MiB</source>
        <translation>contém um %1 de mais de %2 MiB</translation>
    </message>
    <message>
        <source>the connection was closed</source>
        <translation>a conexão foi encerrada</translation>
    </message>
    <message>
        <source>port %1 cannot be used: %2</source>
        <translation>não é possível usar a porta %1: %2</translation>
    </message>
    <message>
        <source>the server sends no values</source>
        <translation>o servidor não envia valores</translation>
    </message>
    <message>
        <source>the server has lost the wristband</source>
        <translation>o servidor perdeu a pulseira</translation>
    </message>
    <message>
        <source>the server refuses: %1</source>
        <translation>o servidor recusa: %1</translation>
    </message>
    <message>
        <source>the server has no wristband</source>
        <translation>o servidor não tem pulseira</translation>
    </message>
    <message>
        <source>the server no longer has the wristband %1</source>
        <translation>o servidor não tem mais a pulseira %1</translation>
    </message>
    <message>
        <source>Empatica E4</source>
        <translation>Empatica E4</translation>
    </message>
    <message>
        <source>EmbracePlus</source>
        <translation>EmbracePlus</translation>
    </message>
    <message>
        <source>Shimmer</source>
        <translation>Shimmer</translation>
    </message>
    <message>
        <source>Sonancia&apos;s log</source>
        <translation>Log do Sonancia</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Recorded live</source>
        <translation>Gravada ao vivo</translation>
    </message>
    <message>
        <source>Replay server</source>
        <translation>Servidor de replay</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulada</translation>
    </message>
    <message>
        <source>spans more than %1 million samples, gaps included</source>
        <translation>abrange mais de %1 milhões de amostras, contando as lacunas</translation>
    </message>
    <message>
        <source>%1 is not a Unix time</source>
        <translation>%1 não é um tempo Unix</translation>
    </message>
    <message>
        <source>%1 starts no line of Sonancia&apos;s log</source>
        <translation>%1 não inicia nenhuma linha de um log do Sonancia</translation>
    </message>
    <message>
        <source>holds no EDA.csv</source>
        <translation>não contém EDA.csv</translation>
    </message>
    <message>
        <source>holds several recordings. Unpack it, and import them one by one</source>
        <translation>contém várias gravações. Descompacte-o e importe uma por vez</translation>
    </message>
    <message>
        <source>is another of the E4&apos;s sensors. Its skin conductance is in EDA.csv</source>
        <translation>é de outro sensor da E4. A condutância da pele está em EDA.csv</translation>
    </message>
    <message>
        <source>rows that repeat an earlier time were dropped: %1</source>
        <translation>linhas que repetem um tempo anterior foram descartadas: %1</translation>
    </message>
    <message>
        <source>holds fewer than two values of skin conductance</source>
        <translation>tem menos de dois valores de condutância da pele</translation>
    </message>
    <message>
        <source>has values of about %1, which cannot be skin conductance in microsiemens</source>
        <translation>tem valores em torno de %1, que não podem ser condutância da pele em microsiemens</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bom</translation>
    </message>
    <message>
        <source>Disturbed</source>
        <translation>Com ruído</translation>
    </message>
    <message>
        <source>Too weak</source>
        <translation>Muito fraco</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Sem contato</translation>
    </message>
    <message>
        <source>Too short</source>
        <translation>Muito curto</translation>
    </message>
    <message>
        <source>The signal is good: its median is %1 µS, and %2 % of it is flawed.</source>
        <translation>O sinal está bom: a mediana é %1 µS, e %2% dele tem falhas.</translation>
    </message>
    <message>
        <source>The signal is disturbed: %1 % of it is flat, out of range or jumps.</source>
        <translation>O sinal tem ruído: %1% dele está plano, fora da faixa ou com saltos.</translation>
    </message>
    <message>
        <source>The sensor is not measuring skin: the signal stays at about %1 µS.</source>
        <translation>O sensor não está medindo a pele: o sinal fica em torno de %1 µS.</translation>
    </message>
    <message>
        <source>Tighten the band, and rest that arm on the table.</source>
        <translation>Aperte a pulseira e apoie esse braço na mesa.</translation>
    </message>
    <message>
        <source>Moisten the skin, climb some stairs, or try the other wrist, and then wait a few minutes.</source>
        <translation>Umedeça a pele, suba alguns degraus ou tente o outro pulso, e espere alguns minutos.</translation>
    </message>
    <message>
        <source>See that both electrodes lie firmly on bare skin.</source>
        <translation>Verifique se os dois eletrodos estão firmes e direto sobre a pele.</translation>
    </message>
    <message>
        <source>several columns could be the skin conductance. Keep only one of them</source>
        <translation>várias colunas podem ser a condutância da pele. Mantenha só uma</translation>
    </message>
    <message>
        <source>is no recording of skin conductance that Frisson knows. A table needs two columns, or a header such as time_s,sc_uS</source>
        <translation>não é uma gravação de condutância da pele que o Frisson conheça. Uma tabela precisa de duas colunas ou de um cabeçalho como time_s,sc_uS</translation>
    </message>
    <message>
        <source>a number is far too large</source>
        <translation>um número é grande demais</translation>
    </message>
    <message>
        <source>there are more than %1 columns. Decimal commas need another delimiter</source>
        <translation>há mais de %1 colunas. Vírgulas decimais exigem outro delimitador</translation>
    </message>
    <message>
        <source>has times that count in ones, which could be seconds, milliseconds or rows. Name their column time_s or time_ms</source>
        <translation>tem tempos que avançam de um em um e podem ser segundos, milissegundos ou linhas. Chame a coluna de time_s ou time_ms</translation>
    </message>
    <message>
        <source>a row must be a tick and a time in UTC</source>
        <translation>uma linha deve ter um tick e um horário em UTC</translation>
    </message>
    <message>
        <source>It came from the replay server, and not from a person.</source>
        <translation>Veio do servidor de replay, e não de uma pessoa.</translation>
    </message>
    <message>
        <source>None was recorded.</source>
        <translation>Nada foi gravado.</translation>
    </message>
    <message>
        <source>The run has lost its clock.csv, so the two cannot be aligned.</source>
        <translation>A partida perdeu seu clock.csv, então não é possível alinhar as duas.</translation>
    </message>
    <message>
        <source>No recording covers the run. It has a gap or a cut there, or is not aligned.</source>
        <translation>Nenhuma gravação cobre a partida. Há uma lacuna ou um corte ali, ou falta alinhá-la.</translation>
    </message>
    <message>
        <source>It was left out in Review: %1</source>
        <translation>Foi desconsiderado em Revisão: %1</translation>
    </message>
    <message>
        <source>It was broken off.</source>
        <translation>Foi interrompida.</translation>
    </message>
    <message>
        <source>It was broken off, and played again.</source>
        <translation>Foi interrompida e jogada de novo.</translation>
    </message>
    <message>
        <source>The participant ended it early.</source>
        <translation>O participante a encerrou antes do fim.</translation>
    </message>
    <message>
        <source>Its log is cut short.</source>
        <translation>O log está incompleto.</translation>
    </message>
    <message>
        <source>It was not finished.</source>
        <translation>Não chegou ao fim.</translation>
    </message>
    <message>
        <source>It is not as long as the run.</source>
        <translation>Não tem a mesma duração da partida.</translation>
    </message>
    <message>
        <source>It never moves.</source>
        <translation>Nunca varia.</translation>
    </message>
    <message>
        <source>made up</source>
        <translation>fictício</translation>
    </message>
    <message>
        <source>Example with simulated participants</source>
        <translation>Exemplo com participantes simulados</translation>
    </message>
    <message>
        <source>is not empty</source>
        <translation>não está vazia</translation>
    </message>
    <message>
        <source>cannot be played, as no way leads from its start to its objective</source>
        <translation>não pode ser jogado, pois nenhum caminho leva do início ao objetivo</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>não foi encontrado</translation>
    </message>
    <message>
        <source>has no room sounds</source>
        <translation>não tem sons nas salas</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1 pairs, p %2 | %3 | %4</source>
        <translation>%1 pares, p %2 | %3 | %4</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Atributo</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Todas as partidas</translation>
    </message>
    <message>
        <source>No pairs</source>
        <translation>Sem pares</translation>
    </message>
    <message>
        <source>Each entry into a room opens a window. Two windows of one run make a pair if both signals differ enough between them. The correlation is the pairs in which both moved the same way, less the others, over all: from −1 to +1.</source>
        <translation>Cada entrada numa sala abre uma janela. Duas janelas da mesma partida formam um par se ambos os sinais diferem o bastante entre elas. A correlação é o número de pares em que ambos foram no mesmo sentido, menos os demais, sobre o total: de −1 a +1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>en</source>
        <translation>pt-BR</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimensão</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Som</translation>
    </message>
    <message>
        <source>Wins less losses, as a share</source>
        <translation>Vitórias menos derrotas, em proporção</translation>
    </message>
    <message>
        <source>Clear answers</source>
        <translation>Respostas claras</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efeito</translation>
    </message>
    <message>
        <source>Higher with it</source>
        <translation>Maior com ele</translation>
    </message>
    <message>
        <source>Higher without</source>
        <translation>Maior sem ele</translation>
    </message>
    <message>
        <source>Both or neither</source>
        <translation>Ambos ou nenhum</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95% de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Raters</source>
        <translation>Avaliadores</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Signed differential agreement</source>
        <translation>Concordância diferencial com sinal</translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha</source>
        <translation>Alfa de Krippendorff</translation>
    </message>
    <message>
        <source>ranked</source>
        <translation>ordenados</translation>
    </message>
    <message>
        <source>random</source>
        <translation>aleatórios</translation>
    </message>
    <message>
        <source>game only</source>
        <translation>só do jogo</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nº</translation>
    </message>
    <message>
        <source>Began (UTC)</source>
        <translation>Início (UTC)</translation>
    </message>
    <message>
        <source>Steps done</source>
        <translation>Etapas feitas</translation>
    </message>
    <message>
        <source>of</source>
        <translation>de</translation>
    </message>
    <message>
        <source>Order of sounds</source>
        <translation>Ordem dos sons</translation>
    </message>
    <message>
        <source>Skin</source>
        <translation>Pele</translation>
    </message>
    <message>
        <source>Baseline, µS</source>
        <translation>Linha de base, µS</translation>
    </message>
    <message>
        <source>τ1, s</source>
        <translation>τ1, s</translation>
    </message>
    <message>
        <source>τ2, s</source>
        <translation>τ2, s</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pergunta</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Sem resposta</translation>
    </message>
    <message>
        <source>What</source>
        <translation>O quê</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por quê</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Frisson&apos;s version</source>
        <translation>Versão do Frisson</translation>
    </message>
    <message>
        <source>Participants are simulated</source>
        <translation>Participantes simulados</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Resamples of the participants</source>
        <translation>Reamostragens dos participantes</translation>
    </message>
    <message>
        <source>Time constants, s</source>
        <translation>Constantes de tempo, s</translation>
    </message>
    <message>
        <source>Searched for each recording</source>
        <translation>Buscadas para cada gravação</translation>
    </message>
    <message>
        <source>Smoothing of the skin&apos;s signal, s</source>
        <translation>Suavização do sinal da pele, s</translation>
    </message>
    <message>
        <source>Response window of the skin, s</source>
        <translation>Janela de resposta da pele, s</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Reactive window of the trace, s</source>
        <translation>Janela reativa do traçado, s</translation>
    </message>
    <message>
        <source>Ratings moved earlier by, s</source>
        <translation>Avaliações adiantadas em, s</translation>
    </message>
    <message>
        <source>Rate of the traces, Hz</source>
        <translation>Taxa dos traçados, Hz</translation>
    </message>
    <message>
        <source>Room changes passed over within, s</source>
        <translation>Trocas de sala ignoradas dentro de, s</translation>
    </message>
    <message>
        <source>Threshold of the trace</source>
        <translation>Limiar do traçado</translation>
    </message>
    <message>
        <source>Threshold of the tension</source>
        <translation>Limiar da tensão</translation>
    </message>
    <message>
        <source>Threshold of the driver, µS</source>
        <translation>Limiar do driver fásico, µS</translation>
    </message>
    <message>
        <source>Threshold of the tonic and global means, µS</source>
        <translation>Limiar das médias tônica e global, µS</translation>
    </message>
    <message>
        <source>Recording of %1 moved by hand, s</source>
        <translation>Gravação de %1 deslocada à mão, s</translation>
    </message>
    <message>
        <source>Each compares one room with the next, over all runs. Tension is the level&apos;s rule along the route that was walked. What is not shown may still be there.</source>
        <translation>Cada um compara uma sala com a seguinte, em todas as partidas. A tensão é a regra do nível ao longo da rota percorrida. O que não foi demonstrado ainda pode existir.</translation>
    </message>
    <message>
        <source>Every participant</source>
        <translation>Todos os participantes</translation>
    </message>
    <message>
        <source>Whiter tiles were stood on for longer, and a cross marks each death.</source>
        <translation>Quanto mais branco o ladrilho, mais tempo se ficou nele; uma cruz marca cada morte.</translation>
    </message>
    <message>
        <source>First runs</source>
        <translation>Primeiras partidas</translation>
    </message>
    <message>
        <source>Later runs</source>
        <translation>Partidas seguintes</translation>
    </message>
    <message>
        <source>The mean trace in each room of the path, with its 95 % interval over participants. A trace has no units, so each is stretched from the frame&apos;s lowest to its highest: compare shapes, not heights.</source>
        <translation>O traçado médio em cada sala do caminho, com seu intervalo de 95% entre participantes. Um traçado não tem unidade, então cada um é esticado do mínimo ao máximo do roteiro: compare formas, não alturas.</translation>
    </message>
    <message>
        <source>%1, run %2: %3</source>
        <translation>%1, partida %2: %3</translation>
    </message>
    <message>
        <source>Every run</source>
        <translation>Cada partida</translation>
    </message>
    <message>
        <source>Each line runs from its own lowest to its own highest.</source>
        <translation>Cada linha vai do seu próprio mínimo ao seu próprio máximo.</translation>
    </message>
    <message>
        <source>The order rests on the clear answers alone, and means little for a sound that has few. Import answers.csv in Sounds to learn a ranking from all of them.</source>
        <translation>A ordem se baseia só nas respostas claras e diz pouco sobre um som que tenha poucas. Importe answers.csv em Sons para aprender um ranking com todas elas.</translation>
    </message>
    <message>
        <source>The order of the sounds</source>
        <translation>A ordem dos sons</translation>
    </message>
    <message>
        <source>%1 (in varied order)</source>
        <translation>%1 (em ordem variada)</translation>
    </message>
    <message>
        <source>Who took part</source>
        <translation>Quem participou</translation>
    </message>
    <message>
        <source>What was left out</source>
        <translation>O que ficou de fora</translation>
    </message>
    <message>
        <source>Play times</source>
        <translation>Tempos de jogo</translation>
    </message>
    <message>
        <source>Where they went</source>
        <translation>Por onde andaram</translation>
    </message>
    <message>
        <source>Traces against the frame</source>
        <translation>Traçados frente ao roteiro</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlações</translation>
    </message>
    <message>
        <source>Rated videos</source>
        <translation>Vídeos avaliados</translation>
    </message>
    <message>
        <source>Compared sounds</source>
        <translation>Sons comparados</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>Simulated: these participants are bots, and their answers, ratings and skin are made up. Nothing here is a finding about people.</source>
        <translation>Simulação: estes participantes são bots, e suas respostas, avaliações e sinais da pele são fictícios. Nada aqui é um achado sobre pessoas.</translation>
    </message>
    <message>
        <source>Room of the path</source>
        <translation>Sala do caminho</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Tensão</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Traçado</translation>
    </message>
    <message>
        <source>Mean trace</source>
        <translation>Traçado médio</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Avaliação</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Sem dados</translation>
    </message>
    <message>
        <source>No run has both signals, or they never change enough to compare.</source>
        <translation>Nenhuma partida tem os dois sinais, ou eles nunca mudam o bastante para comparar.</translation>
    </message>
    <message>
        <source>The opposite</source>
        <translation>O contrário</translation>
    </message>
    <message>
        <source>Too few people to tell</source>
        <translation>Poucas pessoas para dizer</translation>
    </message>
    <message>
        <source>Trace and tension</source>
        <translation>Traçado e tensão</translation>
    </message>
    <message>
        <source>Skin and tension</source>
        <translation>Pele e tensão</translation>
    </message>
    <message>
        <source>Trace and skin</source>
        <translation>Traçado e pele</translation>
    </message>
    <message>
        <source>Neighbours (T-1)</source>
        <translation>Vizinhos (T-1)</translation>
    </message>
    <message>
        <source>Up to two apart (T-2)</source>
        <translation>Distância até 2 (T-2)</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Todos os pares</translation>
    </message>
    <message>
        <source>Fixed windows</source>
        <translation>Janelas fixas</translation>
    </message>
    <message>
        <source>Continuous windows</source>
        <translation>Janelas contínuas</translation>
    </message>
    <message>
        <source>Reactive windows</source>
        <translation>Janelas reativas</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tudo</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>A partida</translation>
    </message>
    <message>
        <source>The trace</source>
        <translation>O traçado</translation>
    </message>
    <message>
        <source>Skin conductance</source>
        <translation>Condutância da pele</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Ativação</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valência</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Gradiente</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>Driver mean</source>
        <translation>Média do driver</translation>
    </message>
    <message>
        <source>Driver integral</source>
        <translation>Integral do driver</translation>
    </message>
    <message>
        <source>Tonic mean</source>
        <translation>Média tônica</translation>
    </message>
    <message>
        <source>Global mean</source>
        <translation>Média global</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconhecido</translation>
    </message>
    <message>
        <source>Did their ratings follow the tension?</source>
        <translation>As avaliações seguiram a tensão?</translation>
    </message>
    <message>
        <source>Did their skin follow the tension?</source>
        <translation>A pele seguiu a tensão?</translation>
    </message>
    <message>
        <source>Participants: %1, of whom %2 finished.</source>
        <translation>Participantes: %1; concluíram: %2.</translation>
    </message>
    <message>
        <source>Runs: %1, of which %2 with a trace and %3 with skin conductance.</source>
        <translation>Partidas: %1, sendo %2 com traçado e %3 com condutância da pele.</translation>
    </message>
    <message>
        <source>Answers about sounds: %1.</source>
        <translation>Respostas sobre sons: %1.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Partidas</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Reached the statue</source>
        <translation>Chegaram à estátua</translation>
    </message>
    <message>
        <source>Mean, s</source>
        <translation>Média, s</translation>
    </message>
    <message>
        <source>Median, s</source>
        <translation>Mediana, s</translation>
    </message>
    <message>
        <source>Shortest, s</source>
        <translation>Mínimo, s</translation>
    </message>
    <message>
        <source>Longest, s</source>
        <translation>Máximo, s</translation>
    </message>
    <message>
        <source>Deaths a run</source>
        <translation>Mortes por partida</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Each one&apos;s run no. %1</source>
        <translation>Partida nº %1 de cada um</translation>
    </message>
    <message>
        <source>it has too few sounds.</source>
        <translation>tem sons de menos.</translation>
    </message>
    <message>
        <source>it asks nothing.</source>
        <translation>não pergunta nada.</translation>
    </message>
    <message>
        <source>it must come first, as nothing is stored before it.</source>
        <translation>deve vir primeiro, pois nada é guardado antes dela.</translation>
    </message>
    <message>
        <source>it has no words.</source>
        <translation>não tem texto.</translation>
    </message>
    <message>
        <source>it has no questions.</source>
        <translation>não tem perguntas.</translation>
    </message>
    <message>
        <source>it has no level.</source>
        <translation>não tem nível.</translation>
    </message>
    <message>
        <source>no run comes before it.</source>
        <translation>nenhuma partida vem antes dela.</translation>
    </message>
    <message>
        <source>it has no video.</source>
        <translation>não tem vídeo.</translation>
    </message>
    <message>
        <source>its dimension has no name.</source>
        <translation>sua dimensão não tem nome.</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>How tense it makes you feel, from moment to moment.</source>
        <translation>Quanta tensão isso faz você sentir, a cada momento.</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Calmo</translation>
    </message>
    <message>
        <source>Tense</source>
        <translation>Tenso</translation>
    </message>
    <message>
        <source>First a practice, which does not count. Turn the knob, scroll, or press the arrow keys.</source>
        <translation>Primeiro um treino, que não conta. Gire o dial, role a roda do mouse ou use as setas.</translation>
    </message>
    <message>
        <source>Sit back, rest your arm, and breathe as usual. You need not do anything.</source>
        <translation>Recoste-se, apoie o braço e respire normalmente. Você não precisa fazer nada.</translation>
    </message>
    <message>
        <source>Find the statue and touch it. You are unarmed, so keep away from whatever lives there.

Walk with W, A, S and D, look with the mouse, run with Shift, and open doors with E. Escape pauses.</source>
        <translation>Encontre a estátua e toque nela. Você não tem armas, então fique longe do que quer que more ali.

Ande com W, A, S e D, olhe com o mouse, corra com Shift e abra portas com E. Esc pausa.</translation>
    </message>
    <message>
        <source>Now watch what you have just played, and keep showing how you felt at each moment.</source>
        <translation>Agora assista ao que você acabou de jogar e vá mostrando como se sentiu em cada momento.</translation>
    </message>
    <message>
        <source>How uneasy, nervous or afraid you were at this moment of the game.</source>
        <translation>Quanta inquietação, nervosismo ou medo você sentia neste momento do jogo.</translation>
    </message>
    <message>
        <source>You will hear pairs of sounds. Listen to both as often as you like, and answer by feel.</source>
        <translation>Você vai ouvir pares de sons. Ouça os dois quantas vezes quiser e responda pelo que sentir.</translation>
    </message>
    <message>
        <source>Take a short rest.</source>
        <translation>Descanse um pouco.</translation>
    </message>
    <message>
        <source>the question %1 stands twice.</source>
        <translation>a pergunta %1 aparece duas vezes.</translation>
    </message>
    <message>
        <source>Step %1, %2: %3</source>
        <translation>Etapa %1, %2: %3</translation>
    </message>
    <message>
        <source>Consent</source>
        <translation>Consentimento</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Questionário</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Instruções</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Treino</translation>
    </message>
    <message>
        <source>Resting baseline</source>
        <translation>Linha de base</translation>
    </message>
    <message>
        <source>Play a level</source>
        <translation>Jogar um nível</translation>
    </message>
    <message>
        <source>Annotate that run</source>
        <translation>Anotar a partida</translation>
    </message>
    <message>
        <source>Compare sounds</source>
        <translation>Comparar sons</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Ranked sounds</source>
        <translation>Sons ordenados</translation>
    </message>
    <message>
        <source>Random sounds</source>
        <translation>Sons aleatórios</translation>
    </message>
    <message>
        <source>Game sounds only</source>
        <translation>Só sons do jogo</translation>
    </message>
    <message>
        <source>is damaged: the samples of a recording cannot be read</source>
        <translation>está danificado: não é possível ler as amostras de uma gravação</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>is damaged: a recording cannot be read</source>
        <translation>está danificado: não é possível ler uma gravação</translation>
    </message>
    <message>
        <source>is damaged: a step was taken that nobody has</source>
        <translation>está danificado: foi feita uma etapa que ninguém tem</translation>
    </message>
    <message>
        <source>%1

What is recorded is kept under a random code, without your name, and may be published in that form. You may stop at any time without giving a reason, and have your data deleted.</source>
        <translation>%1

O que for gravado fica guardado sob um código aleatório, sem o seu nome, e pode ser publicado dessa forma. Você pode parar a qualquer momento, sem dar motivo, e ter seus dados excluídos.</translation>
    </message>
    <message>
        <source>Your gender</source>
        <translation>Seu gênero</translation>
    </message>
    <message>
        <source>Woman</source>
        <translation>Mulher</translation>
    </message>
    <message>
        <source>Man</source>
        <translation>Homem</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Outro</translation>
    </message>
    <message>
        <source>Your age</source>
        <translation>Sua idade</translation>
    </message>
    <message>
        <source>18 to 24</source>
        <translation>18 a 24</translation>
    </message>
    <message>
        <source>25 to 34</source>
        <translation>25 a 34</translation>
    </message>
    <message>
        <source>35 to 44</source>
        <translation>35 a 44</translation>
    </message>
    <message>
        <source>45 to 54</source>
        <translation>45 a 54</translation>
    </message>
    <message>
        <source>55 or more</source>
        <translation>55 ou mais</translation>
    </message>
    <message>
        <source>Do you like horror?</source>
        <translation>Você gosta de terror?</translation>
    </message>
    <message>
        <source>It is my favourite</source>
        <translation>É o meu favorito</translation>
    </message>
    <message>
        <source>I like it</source>
        <translation>Gosto</translation>
    </message>
    <message>
        <source>I do not mind it</source>
        <translation>Não me incomoda</translation>
    </message>
    <message>
        <source>I dislike it</source>
        <translation>Não gosto</translation>
    </message>
    <message>
        <source>Do you make music or produce sound?</source>
        <translation>Você faz música ou produz áudio?</translation>
    </message>
    <message>
        <source>How much do you play games?</source>
        <translation>Com que frequência você joga?</translation>
    </message>
    <message>
        <source>Rarely</source>
        <translation>Raramente</translation>
    </message>
    <message>
        <source>Now and then</source>
        <translation>De vez em quando</translation>
    </message>
    <message>
        <source>Often</source>
        <translation>Com frequência</translation>
    </message>
    <message>
        <source>Are you afraid at the thought of playing a horror game?</source>
        <translation>A ideia de jogar um jogo de terror dá medo em você?</translation>
    </message>
    <message>
        <source>I do not care</source>
        <translation>Tanto faz</translation>
    </message>
    <message>
        <source>Is your hearing impaired?</source>
        <translation>Você tem alguma perda auditiva?</translation>
    </message>
    <message>
        <source>Have you had any caffeine today, as in coffee or an energy drink?</source>
        <translation>Você consumiu cafeína hoje, como em café ou energético?</translation>
    </message>
    <message>
        <source>Which hand do you write with?</source>
        <translation>Com que mão você escreve?</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Direita</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Esquerda</translation>
    </message>
    <message>
        <source>Either</source>
        <translation>Ambas</translation>
    </message>
    <message>
        <source>You will play a frightening game three times, with darkness, monsters, sudden sounds and flickering light, and rate a video of each run. A wristband measures how your skin sweats.</source>
        <translation>Você vai jogar três vezes um jogo assustador, com escuridão, monstros, sons repentinos e luz piscante, e avaliar um vídeo de cada partida. Uma pulseira mede o suor da sua pele.</translation>
    </message>
    <message>
        <source>You will walk through the same house three times, for four minutes at most. After each time you will watch your run, and show how tense you were.

Tension is being unsure and on edge about what will happen. It is low when you are calm, and high when you are anxious or afraid.

Please put on the headphones, and keep the arm with the wristband as still as you can.</source>
        <translation>Você vai percorrer a mesma casa três vezes, por no máximo quatro minutos. Depois de cada vez, vai assistir à sua partida e mostrar quanta tensão sentiu.

Tensão é sentir incerteza e apreensão sobre o que vai acontecer. Ela é baixa quando você sente calma, e alta quando sente ansiedade ou medo.

Por favor, coloque os fones e mantenha o braço com a pulseira o mais parado possível.</translation>
    </message>
    <message>
        <source>You will compare pairs of sounds, some of which are eerie or harsh.</source>
        <translation>Você vai comparar pares de sons, alguns deles sinistros ou ásperos.</translation>
    </message>
    <message>
        <source>You will be asked three things about each pair.

Valence is how pleasant a sound is. Tension is how much it puts you on edge. Arousal is how awake and stirred it makes you.

Please put on the headphones.</source>
        <translation>Haverá três perguntas sobre cada par.

Valência é o quanto um som é agradável. Tensão é o quanto ele causa apreensão. Ativação é o quanto ele desperta e agita você.

Por favor, coloque os fones.</translation>
    </message>
    <message>
        <source>That was all. Thank you for taking part.</source>
        <translation>É só isso. Agradecemos a sua participação.</translation>
    </message>
    <message>
        <source>This is a study of how games feel.</source>
        <translation>Este é um estudo sobre o que os jogos fazem sentir.</translation>
    </message>
    <message>
        <source>by chance %1</source>
        <translation>ao acaso %1</translation>
    </message>
    <message>
        <source>%1 is no rate in hertz, which an E4 writes below its start</source>
        <translation>%1 não é uma taxa em hertz, que a E4 grava abaixo do horário de início</translation>
    </message>
    <message>
        <source>has a value every %1 s, and 1 to 4,096 a second are needed. If its times are not seconds, name their column time_ms</source>
        <translation>tem um valor a cada %1 s, e são necessários de 1 a 4.096 por segundo. Se os tempos não forem segundos, chame a coluna de time_ms</translation>
    </message>
    <message>
        <source>The signal is too weak to use, as from dry skin: its median is %1 µS, and at least %2 is needed.</source>
        <translation>O sinal é fraco demais para uso, como o de pele seca: a mediana é %1 µS, e o mínimo é %2.</translation>
    </message>
    <message>
        <source>There is too little signal to judge: %1 s, and at least %2 are needed.</source>
        <translation>Há pouco sinal para julgar: %1 s, e o mínimo é %2.</translation>
    </message>
    <message>
        <source>a time needs its date and its zone, as in 2026-03-01T14:05:09.25Z or 2026-03-01 15:05:09+01:00</source>
        <translation>um horário precisa de data e fuso, como em 2026-03-01T14:05:09.25Z ou 2026-03-01 15:05:09+01:00</translation>
    </message>
    <message>
        <source>p: binomial | people | corrected</source>
        <translation>p: binomial | pessoas | corrigido</translation>
    </message>
    <message>
        <source>%1 (after: %2)</source>
        <translation>%1 (após: %2)</translation>
    </message>
    <message>
        <source>%1 (again in step %2)</source>
        <translation>%1 (de novo na etapa %2)</translation>
    </message>
    <message>
        <source>Their step</source>
        <translation>Etapa da pessoa</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Partida</translation>
    </message>
    <message>
        <source>No participant, run, trace or recording was left out.</source>
        <translation>Nenhum participante, partida, traçado ou gravação ficou de fora.</translation>
    </message>
    <message>
        <source>A window that reaches into a gap, a flaw or a cut is passed over too. Recordings that the researcher has cut: %1.</source>
        <translation>Uma janela que alcança uma lacuna, uma falha ou um corte também é ignorada. Gravações cortadas pelo pesquisador: %1.</translation>
    </message>
    <message>
        <source>What effects did</source>
        <translation>O que os efeitos fizeram</translation>
    </message>
    <message>
        <source>The analysis follows chapter 7 of Phil Lopes&apos;s thesis on Sonancia (2017), with the pairwise correlation of Yannakakis and Hallam (2011), the decomposition of Benedek and Kaernbach (2010), and the correction of Westfall and Young (1993).</source>
        <translation>A análise segue o capítulo 7 da tese de Phil Lopes sobre o Sonancia (2017), com a correlação por pares de Yannakakis e Hallam (2011), a decomposição de Benedek e Kaernbach (2010) e a correção de Westfall e Young (1993).</translation>
    </message>
    <message>
        <source>Every table lies beside this page as CSV.</source>
        <translation>Todas as tabelas acompanham esta página em CSV.</translation>
    </message>
    <message>
        <source>A recording</source>
        <translation>Uma gravação</translation>
    </message>
    <message>
        <source>Others, whose data was deleted: %1.</source>
        <translation>Outros, cujos dados foram excluídos: %1.</translation>
    </message>
    <message>
        <source>Watch this video, and keep showing how it makes you feel.</source>
        <translation>Assista a este vídeo e vá mostrando o que ele faz você sentir.</translation>
    </message>
    <message>
        <source>%1 is not used, as another of theirs has more usable values in each run.</source>
        <translation>%1 não é usada, pois outra da mesma pessoa tem mais valores úteis em cada partida.</translation>
    </message>
    <message>
        <source>this is no header in Solid Rally&apos;s columns, such as %1, %2 and %3</source>
        <translation>este não é um cabeçalho com as colunas do Solid Rally, como %1, %2 e %3</translation>
    </message>
    <message>
        <source>these columns are missing: %1</source>
        <translation>faltam estas colunas: %1</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2</source>
        <translation>tem %1 células, e o cabeçalho tem %2</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 está vazio</translation>
    </message>
    <message>
        <source>player %1 is in two clusters</source>
        <translation>o jogador %1 está em dois grupos</translation>
    </message>
    <message>
        <source>player %1 has %2 %3 twice</source>
        <translation>o jogador %1 tem %2 %3 duas vezes</translation>
    </message>
    <message>
        <source>the column %1 stands twice</source>
        <translation>a coluna %1 aparece duas vezes</translation>
    </message>
    <message>
        <source>%1 must be a whole number</source>
        <translation>%1 deve ser um número inteiro</translation>
    </message>
    <message>
        <source>%1: arousal does not lie from 0 to 1, so each player&apos;s was scaled to that</source>
        <translation>%1: a ativação não vai de 0 a 1, então a de cada jogador foi ajustada a essa faixa</translation>
    </message>
    <message>
        <source>too few changes to learn from. From one window to the next, arousal changes by more than %1 in %2 pairs (%3 up, %4 down); it takes %5, and some each way.</source>
        <translation>há poucas mudanças com que aprender. De uma janela para a seguinte, a ativação muda mais de %1 em %2 pares (%3 para cima, %4 para baixo); são necessários %5, com alguns em cada sentido.</translation>
    </message>
    <message>
        <source>only one player has changes of arousal, so none can be held out</source>
        <translation>só um jogador tem mudanças de ativação, então nenhum pode ser reservado para teste</translation>
    </message>
    <message>
        <source>the race falls outside what the model has seen in %1 of %2 windows, so trust those less: %3</source>
        <translation>a corrida foge do que o modelo já viu em %1 de %2 janelas, então confie menos nelas: %3</translation>
    </message>
    <message>
        <source>%1, cluster %2</source>
        <translation>%1, grupo %2</translation>
    </message>
    <message>
        <source>has no cluster %1</source>
        <translation>não tem o grupo %1</translation>
    </message>
    <message>
        <source>your annotated races</source>
        <translation>suas corridas anotadas</translation>
    </message>
    <message>
        <source>no race here has been annotated yet</source>
        <translation>nenhuma corrida daqui foi anotada ainda</translation>
    </message>
    <message>
        <source>simulated drivers</source>
        <translation>pilotos simulados</translation>
    </message>
    <message>
        <source>must hold %1 numbers, none further than %2 from 0</source>
        <translation>deve ter %1 números, nenhum a mais de %2 de 0</translation>
    </message>
    <message>
        <source>the test drive stopped after %1 of its %2 seconds</source>
        <translation>a prova parou após %1 de seus %2 segundos</translation>
    </message>
    <message>
        <source>the test drive did not get half way round the track, so there is too little to learn from</source>
        <translation>a prova não chegou à metade da pista, então há pouco com que aprender</translation>
    </message>
    <message>
        <source>is a race, and not a drive on the test track</source>
        <translation>é uma corrida, e não uma prova na pista de teste</translation>
    </message>
    <message>
        <source>Lap %1</source>
        <translation>Volta %1</translation>
    </message>
    <message>
        <source>Lap %1 of %2</source>
        <translation>Volta %1 de %2</translation>
    </message>
    <message>
        <source>Place %1 of %2</source>
        <translation>%1º de %2</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>Resta %1</translation>
    </message>
    <message>
        <source>%1 km/h</source>
        <translation>%1 km/h</translation>
    </message>
    <message>
        <source>Arousal of simulated drivers: falls</source>
        <translation>Ativação de pilotos simulados: desce</translation>
    </message>
    <message>
        <source>Predicted arousal: falls</source>
        <translation>Ativação prevista: desce</translation>
    </message>
    <message>
        <source>rises</source>
        <translation>sobe</translation>
    </message>
    <message>
        <source>%1 m a lap, on a road %2 m wide</source>
        <translation>%1 m por volta, numa pista de %2 m de largura</translation>
    </message>
    <message>
        <source>the row must be step %1, with a pedal and a steering of -1, 0 or 1</source>
        <translation>a linha deve ser o passo %1, com pedal e direção iguais a -1, 0 ou 1</translation>
    </message>
    <message>
        <source>control point %1 is more than %2 m from the middle</source>
        <translation>o ponto de controle %1 está a mais de %2 m do centro</translation>
    </message>
    <message>
        <source>the road bends too tightly by control point %1</source>
        <translation>a pista faz uma curva fechada demais perto do ponto de controle %1</translation>
    </message>
    <message>
        <source>the road crosses or touches itself by control point %1</source>
        <translation>a pista cruza ou toca a si mesma perto do ponto de controle %1</translation>
    </message>
    <message>
        <source>must hold %1 control points, not %2</source>
        <translation>deve ter %1 pontos de controle, não %2</translation>
    </message>
    <message>
        <source>cannot be driven: %1</source>
        <translation>não pode ser percorrida: %1</translation>
    </message>
    <message>
        <source>can hold up to %1 pieces</source>
        <translation>pode ter até %1 peças</translation>
    </message>
    <message>
        <source>does not lead back to the start, or overlaps the track. Leave it out to have the shortest way found.</source>
        <translation>não leva de volta à largada ou se sobrepõe à pista. Omita-o para que o caminho mais curto seja encontrado.</translation>
    </message>
    <message>
        <source>must hold %1 to %2 numbers from 0 to %3</source>
        <translation>deve ter de %1 a %2 números de 0 a %3</translation>
    </message>
    <message>
        <source>How excited or stirred you felt, from moment to moment.</source>
        <translation>Quanta empolgação ou agitação você sentiu, a cada momento.</translation>
    </message>
    <message>
        <source>Thrilled</source>
        <translation>Empolgado</translation>
    </message>
    <message>
        <source>these templates do not fit together into any map</source>
        <translation>estes moldes não se encaixam em nenhum mapa</translation>
    </message>
    <message>
        <source>Crawlers</source>
        <translation>Rastejantes</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>Drones</translation>
    </message>
    <message>
        <source>Sentinels</source>
        <translation>Sentinelas</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Ammunition</source>
        <translation>Munição</translation>
    </message>
    <message>
        <source>Weapons</source>
        <translation>Armas</translation>
    </message>
    <message>
        <source>is no network whose links all lead from the inputs towards the outputs</source>
        <translation>não é uma rede cujas ligações vão todas das entradas para as saídas</translation>
    </message>
    <message>
        <source>(%1) cannot be used: %2</source>
        <translation>(%1) não pode ser usado: %2</translation>
    </message>
    <message>
        <source>can hold up to %1 rooms beside the start and the exit</source>
        <translation>pode ter até %1 salas além do início e da saída</translation>
    </message>
    <message>
        <source>make no map: %1</source>
        <translation>não formam um mapa: %1</translation>
    </message>
    <message>
        <source>Pistol</source>
        <translation>Pistola</translation>
    </message>
    <message>
        <source>Repeater</source>
        <translation>Metralhadora</translation>
    </message>
    <message>
        <source>Scatter gun</source>
        <translation>Escopeta</translation>
    </message>
    <message>
        <source>Lance</source>
        <translation>Lança</translation>
    </message>
    <message>
        <source>Sparks only, at arm&apos;s length</source>
        <translation>Só faíscas, à queima-roupa</translation>
    </message>
    <message>
        <source>its rooms overlap or share a door, or it lacks one exit that is two rooms from the start</source>
        <translation>suas salas se sobrepõem ou dividem uma porta, ou falta uma saída única a duas salas do início</translation>
    </message>
    <message>
        <source>the door in row %1, column %2 must lead out through one edge, with floor behind it</source>
        <translation>a porta da linha %1, coluna %2, deve sair por uma só borda, com piso atrás dela</translation>
    </message>
    <message>
        <source>must have two doors, and no places for content</source>
        <translation>deve ter duas portas e nenhum lugar para conteúdo</translation>
    </message>
    <message>
        <source>row %1, column %2 must be one of # . + and the letters %3</source>
        <translation>a linha %1, coluna %2, deve ser # . + ou uma das letras %3</translation>
    </message>
    <message>
        <source>it must have two to four doors, and has %1</source>
        <translation>deve ter de duas a quatro portas, e tem %1</translation>
    </message>
    <message>
        <source>its floor must hang together</source>
        <translation>seu piso deve ser contínuo</translation>
    </message>
    <message>
        <source>%1 must be a number of at most a billion, and not %2</source>
        <translation>%1 deve ser um número de no máximo um bilhão, e não %2</translation>
    </message>
    <message>
        <source>overlaps the track, or leaves no way back to the start</source>
        <translation>sobrepõe-se à pista ou não deixa caminho de volta à largada</translation>
    </message>
    <message>
        <source>row %1 must be as long as the first, in plain letters</source>
        <translation>a linha %1 deve ter o comprimento da primeira, em letras simples</translation>
    </message>
    <message>
        <source>no side may be longer than %1</source>
        <translation>nenhum lado pode ser maior que %1</translation>
    </message>
    <message>
        <source>must have a list that is called rooms or corridors</source>
        <translation>deve ter uma lista chamada rooms ou corridors</translation>
    </message>
    <message>
        <source>must be from %1 to %2</source>
        <translation>deve ser de %1 a %2</translation>
    </message>
    <message>
        <source>is at fault: %1</source>
        <translation>tem um erro: %1</translation>
    </message>
    <message>
        <source>must have %1 to %2 entries</source>
        <translation>deve ter de %1 a %2 itens</translation>
    </message>
    <message>
        <source>Each side must be %1 to %2 cells long.</source>
        <translation>Cada lado deve ter de %1 a %2 células.</translation>
    </message>
    <message>
        <source>A level needs 1 to %1 each of red figures, blue figures and fireballs.</source>
        <translation>Um nível precisa de 1 a %1 de cada: bonecos vermelhos, bonecos azuis e bolas de fogo.</translation>
    </message>
    <message>
        <source>Each thing needs a cell of its own in the field.</source>
        <translation>Cada coisa precisa de uma célula só sua no campo.</translation>
    </message>
    <message>
        <source>Happiness must be from 0 to 1, and a fireball&apos;s size from 1/16 to 1.</source>
        <translation>A felicidade deve ser de 0 a 1, e o tamanho de uma bola de fogo, de 1/16 a 1.</translation>
    </message>
    <message>
        <source>One cell must stay free for the player.</source>
        <translation>Uma célula deve ficar livre para o jogador.</translation>
    </message>
    <message>
        <source>This level must last %1 to %2 s.</source>
        <translation>Este nível deve durar de %1 a %2 s.</translation>
    </message>
    <message>
        <source>Avoiding</source>
        <translation>Evitação</translation>
    </message>
    <message>
        <source>Competing</source>
        <translation>Competição</translation>
    </message>
    <message>
        <source>Compromising</source>
        <translation>Conciliação</translation>
    </message>
    <message>
        <source>Collaborating</source>
        <translation>Colaboração</translation>
    </message>
    <message>
        <source>Very sad</source>
        <translation>Muito triste</translation>
    </message>
    <message>
        <source>Sad</source>
        <translation>Triste</translation>
    </message>
    <message>
        <source>Serious</source>
        <translation>Sério</translation>
    </message>
    <message>
        <source>Happy</source>
        <translation>Feliz</translation>
    </message>
    <message>
        <source>Adaptive levels</source>
        <translation>Níveis adaptativos</translation>
    </message>
    <message>
        <source>Random levels</source>
        <translation>Níveis aleatórios</translation>
    </message>
    <message>
        <source>cannot be played. %1</source>
        <translation>não pode ser jogado. %1</translation>
    </message>
    <message>
        <source>stands twice</source>
        <translation>aparece duas vezes</translation>
    </message>
    <message>
        <source>has more entries than the level has fireballs</source>
        <translation>tem mais itens do que o nível tem bolas de fogo</translation>
    </message>
    <message>
        <source>has more than %1 entries</source>
        <translation>tem mais de %1 itens</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptativo</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Aleatório</translation>
    </message>
    <message>
        <source>Probe before</source>
        <translation>Teste antes</translation>
    </message>
    <message>
        <source>Probe after</source>
        <translation>Teste depois</translation>
    </message>
    <message>
        <source>Too few to say</source>
        <translation>Poucos para dizer</translation>
    </message>
    <message>
        <source>It takes two finished players in each condition, who differ.</source>
        <translation>É preciso, em cada condição, dois jogadores que tenham concluído e difiram entre si.</translation>
    </message>
    <message>
        <source>No, the opposite</source>
        <translation>Não, o contrário</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jogador</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Aimed for</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prevista</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation>Estratégia</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Rosto</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Jogadores</translation>
    </message>
    <message>
        <source>Probe gain</source>
        <translation>Ganho no teste</translation>
    </message>
    <message>
        <source>More cooperation in adaptive levels?</source>
        <translation>Mais cooperação nos níveis adaptativos?</translation>
    </message>
    <message>
        <source>In the last three: %1 against random ones (95 %: %2). They may just be easier.</source>
        <translation>Nos três últimos: %1 frente aos aleatórios (95%: %2). Talvez só sejam mais fáceis.</translation>
    </message>
    <message>
        <source>Did adaptive levels teach more?</source>
        <translation>Os níveis adaptativos ensinaram mais?</translation>
    </message>
    <message>
        <source>Gain on the probe: %1 against random ones (95 %: %2).</source>
        <translation>Ganho no nível de teste: %1 frente aos aleatórios (95%: %2).</translation>
    </message>
    <message>
        <source>How far off are the predictions?</source>
        <translation>Quanto as previsões erram?</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Em %1</translation>
    </message>
    <message>
        <source>They begin with the second level.</source>
        <translation>Elas começam no segundo nível.</translation>
    </message>
    <message>
        <source>Cooperation</source>
        <translation>Cooperação</translation>
    </message>
    <message>
        <source>predicted</source>
        <translation>prevista</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>Showed</source>
        <translation>Mostrou</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Mortes</translation>
    </message>
    <message>
        <source>log</source>
        <translation>log</translation>
    </message>
    <message>
        <source>trace</source>
        <translation>traçado</translation>
    </message>
    <message>
        <source>Mean cooperation, with its 95 % interval over players</source>
        <translation>Cooperação média, com seu intervalo de 95% entre jogadores</translation>
    </message>
    <message>
        <source>The game follows Grappiolo, Cheong, Togelius, Khaled and Yannakakis (2011).</source>
        <translation>O jogo segue Grappiolo, Cheong, Togelius, Khaled e Yannakakis (2011).</translation>
    </message>
    <message>
        <source>Sharing game</source>
        <translation>Jogo da partilha</translation>
    </message>
    <message>
        <source>Campaigns</source>
        <translation>Campanhas</translation>
    </message>
    <message>
        <source>it has no campaign.</source>
        <translation>não tem campanha.</translation>
    </message>
    <message>
        <source>Bring the fireballs to the red and the blue figures, and collect happy faces.

Click where you want to go, or walk with the arrow keys and stop there.</source>
        <translation>Leve as bolas de fogo aos bonecos vermelhos e azuis e junte carinhas felizes.

Clique aonde quer ir, ou ande com as setas e pare lá.</translation>
    </message>
    <message>
        <source>Play a campaign</source>
        <translation>Jogar uma campanha</translation>
    </message>
    <message>
        <source>Adaptive or random</source>
        <translation>Adaptativo ou aleatório</translation>
    </message>
    <message>
        <source>You will play a friendly game about sharing, for about ten minutes. A child needs the consent of a parent or guardian as well.</source>
        <translation>Você vai jogar um jogo amigável sobre compartilhar, por cerca de dez minutos. Uma criança também precisa do consentimento de um dos pais ou responsável.</translation>
    </message>
    <message>
        <source>must be a whole number of 0 or more, written without a point</source>
        <translation>deve ser um número inteiro de 0 ou mais, escrito sem ponto</translation>
    </message>
    <message>
        <source>%1.%2</source>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Concluído</translation>
    </message>
    <message>
        <source>holds more than %1 values</source>
        <translation>contém mais de %1 valores</translation>
    </message>
    <message>
        <source>has more than %1 columns</source>
        <translation>tem mais de %1 colunas</translation>
    </message>
    <message>
        <source>has more than %1 lines</source>
        <translation>tem mais de %1 linhas</translation>
    </message>
    <message>
        <source>is damaged: its %1 is longer than it says</source>
        <translation>está danificado: seu %1 é maior do que declara</translation>
    </message>
    <message>
        <source>holds a run that cannot be read, and may be a person&apos;s. Choose another folder.</source>
        <translation>contém uma partida que não pode ser lida e talvez seja de uma pessoa. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>a race has at most %1 steps</source>
        <translation>uma corrida tem no máximo %1 passos</translation>
    </message>
    <message>
        <source>No clear evidence</source>
        <translation>Sem evidência clara</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condição</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95% até</translation>
    </message>
    <message>
        <source>names no video, as the other rows do. Is it a row of totals?</source>
        <translation>não indica um vídeo, ao contrário das outras linhas. É uma linha de totais?</translation>
    </message>
    <message>
        <source>there are more than %1 traces</source>
        <translation>há mais de %1 traçados</translation>
    </message>
    <message>
        <source>would be larger than the limit of %1 MiB. Take a level out</source>
        <translation>ficaria maior que o limite de %1 MiB. Retire um nível</translation>
    </message>
    <message>
        <source>must be a time such as 2026-03-01T14:05:09Z</source>
        <translation>deve ser um horário como 2026-03-01T14:05:09Z</translation>
    </message>
    <message>
        <source>there are too few beds and pieces of music, so %1 of the %2 rooms got the longest of the other sounds, such as %3. These may not loop well.</source>
        <translation>há poucas ambiências e músicas, por isso %1 das %2 salas receberam os mais longos dos outros sons, como %3. Eles podem não ficar bem em loop.</translation>
    </message>
    <message>
        <source>gives the wrong result for a known input on this machine</source>
        <translation>dá o resultado errado para uma entrada conhecida nesta máquina</translation>
    </message>
    <message>
        <source>what came has the wrong SHA-256 checksum</source>
        <translation>os dados recebidos têm a soma SHA-256 errada</translation>
    </message>
    <message>
        <source>the server does not answer</source>
        <translation>o servidor não responde</translation>
    </message>
    <message>
        <source>the server answered with HTTP status %1</source>
        <translation>o servidor respondeu com o status HTTP %1</translation>
    </message>
    <message>
        <source>the connection broke off after %1 of %2 bytes</source>
        <translation>a conexão caiu após %1 de %2 bytes</translation>
    </message>
    <message>
        <source>HF_HUB_OFFLINE is set</source>
        <translation>HF_HUB_OFFLINE está definida</translation>
    </message>
    <message>
        <source>%1 could not be downloaded from %2: %3</source>
        <translation>não foi possível baixar %1 de %2: %3</translation>
    </message>
    <message>
        <source>is damaged: it has %1 bytes, and should have %2</source>
        <translation>está danificado: tem %1 bytes, e deveria ter %2</translation>
    </message>
    <message>
        <source>is damaged: its SHA-256 checksum is wrong</source>
        <translation>está danificado: a soma SHA-256 está errada</translation>
    </message>
    <message>
        <source>this Frisson lacks OpenVINO, which runs the models (%1)</source>
        <translation>este Frisson não tem o OpenVINO, que executa os modelos (%1)</translation>
    </message>
    <message>
        <source>cannot be loaded: %1</source>
        <translation>não pode ser carregado: %1</translation>
    </message>
    <message>
        <source>heard: %1</source>
        <translation>ouvido: %1</translation>
    </message>
    <message>
        <source>named: %1</source>
        <translation>no nome: %1</translation>
    </message>
    <message>
        <source>a score that was set makes no sense</source>
        <translation>uma pontuação definida não faz sentido</translation>
    </message>
    <message>
        <source>no folder of models was given</source>
        <translation>nenhuma pasta de modelos foi indicada</translation>
    </message>
    <message>
        <source>Sounds are not recognised, and names count only by their words: %1. To add it, build Frisson with ./run, or install its package.</source>
        <translation>Os sons não são reconhecidos, e os nomes contam só pelas palavras: %1. Para adicioná-lo, compile o Frisson com ./run ou instale o pacote.</translation>
    </message>
    <message>
        <source>Without %1, sounds are not recognised.</source>
        <translation>Sem o %1, os sons não são reconhecidos.</translation>
    </message>
    <message>
        <source>Without %1, names and searches count only by their words, not by their meaning.</source>
        <translation>Sem o %1, nomes e buscas contam só pelas palavras, não pelo significado.</translation>
    </message>
    <message>
        <source>%1 %2. To get it, run &quot;frisson models fetch&quot;, or put the file there.</source>
        <translation>%1 %2. Para obtê-lo, execute &quot;frisson models fetch&quot; ou coloque o arquivo lá.</translation>
    </message>
    <message>
        <source>does not fit %1-wal, which another copy has left beside it. Move that away</source>
        <translation>não combina com %1-wal, que outra cópia deixou ao lado. Mova esse arquivo</translation>
    </message>
    <message>
        <source>%1 is in another encoding than Windows-1252, and the file is not all UTF-8. Save it as UTF-8</source>
        <translation>%1 está em outra codificação que não Windows-1252, e o arquivo não é todo UTF-8. Salve-o como UTF-8</translation>
    </message>
    <message>
        <source>is marked as %1, but holds bytes of another encoding. Save it as UTF-8</source>
        <translation>está marcado como %1, mas contém bytes de outra codificação. Salve-o como UTF-8</translation>
    </message>
    <message>
        <source>is also an input, and is left as it is. %1</source>
        <translation>também é uma entrada, e fica como está. %1</translation>
    </message>
    <message>
        <source>belongs to a study or a library, and is left as it is. %1</source>
        <translation>pertence a um estudo ou a uma biblioteca, e fica como está. %1</translation>
    </message>
    <message>
        <source>has been edited, or is not an earlier output of Frisson&apos;s, and is left as it is. %1</source>
        <translation>foi editado, ou não é uma saída anterior do Frisson, e fica como está. %1</translation>
    </message>
    <message>
        <source>the rule cannot reach the frame: room %1 asks for %2, and the nearest curve has %3. Tension starts at 0, and from room to room rises by at most %4 and falls by at most %5</source>
        <translation>a regra não alcança o roteiro: a sala %1 pede %2, e a curva mais próxima tem %3. A tensão começa em 0 e, de uma sala à outra, sobe no máximo %4 e cai no máximo %5</translation>
    </message>
    <message>
        <source>holds an E4&apos;s temperatures in °C. Its skin conductance is in EDA.csv</source>
        <translation>contém as temperaturas de uma E4 em °C. A condutância da pele está em EDA.csv</translation>
    </message>
    <message>
        <source>%1 is in volts, and only the amplifier&apos;s gain makes microsiemens of those. Export it in µS</source>
        <translation>%1 está em volts, e só o ganho do amplificador os converte em microssiemens. Exporte em µS</translation>
    </message>
    <message>
        <source>%1 is in no unit of skin conductance that Frisson knows, such as µS or kΩ</source>
        <translation>%1 não está em uma unidade de condutância da pele que o Frisson conheça, como µS ou kΩ</translation>
    </message>
    <message>
        <source>nothing says that the column %1 is skin conductance. If it is, name it sc_uS</source>
        <translation>nada indica que a coluna %1 seja condutância da pele. Se for, chame-a de sc_uS</translation>
    </message>
    <message>
        <source>nothing says that the column %1 is a time. If it is, name it time_s or time_ms</source>
        <translation>nada indica que a coluna %1 seja um tempo. Se for, chame-a de time_s ou time_ms</translation>
    </message>
    <message>
        <source>the clock starts again here. Split the file at this line, and import each part</source>
        <translation>o relógio recomeça aqui. Divida o arquivo nesta linha e importe cada parte</translation>
    </message>
    <message>
        <source>holds no sound file that can be read</source>
        <translation>não contém nenhum arquivo de som legível</translation>
    </message>
    <message>
        <source>%1: answers about treated sounds, which count only where perceptual features are evaluated: %2</source>
        <translation>%1: respostas sobre sons tratados, que só contam na avaliação das características perceptivas: %2</translation>
    </message>
    <message>
        <source>is cut short, so only its first part is heard</source>
        <translation>está truncado, e só a primeira parte é ouvida</translation>
    </message>
    <message>
        <source>is damaged in places, which are skipped</source>
        <translation>está danificado em alguns trechos, que são pulados</translation>
    </message>
    <message>
        <source>has more than %1 channels</source>
        <translation>tem mais de %1 canais</translation>
    </message>
    <message>
        <source>The participant failed an attention check.</source>
        <translation>O participante falhou em um teste de atenção.</translation>
    </message>
    <message>
        <source>Beside it is a 95 % interval over participants. Below it is what the same signal gives by chance: its own steps, moved to other times. That keeps a drift, and the growth of a feature with its window&apos;s length.</source>
        <translation>Ao lado está um intervalo de 95 % sobre os participantes. Abaixo está o que o mesmo sinal dá por acaso: seus próprios passos, deslocados no tempo. Isso preserva uma deriva e o crescimento de uma característica com a duração da janela.</translation>
    </message>
    <message>
        <source>The mean over levels not yet seen (%1). The best simple guess is off by %2.</source>
        <translation>A média sobre níveis ainda não vistos (%1). O melhor palpite simples erra por %2.</translation>
    </message>
    <message>
        <source>By chance</source>
        <translation>Por acaso</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Processamento</translation>
    </message>
    <message>
        <source>The same beyond chance (Fleiss&apos;s kappa)</source>
        <translation>O mesmo além do acaso (kappa de Fleiss)</translation>
    </message>
    <message>
        <source>Each trace of a run is rescaled</source>
        <translation>Cada traçado de uma partida é reescalado</translation>
    </message>
    <message>
        <source>from 0 to 1</source>
        <translation>de 0 a 1</translation>
    </message>
    <message>
        <source>Trials that count, but were broken off and resumed: %1. Those that ran with no sound device: %2.</source>
        <translation>Tentativas que contam, mas foram interrompidas e retomadas: %1. As que correram sem dispositivo de som: %2.</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>Correlation %1 (95 %: %2), and %3 by chance. Corrected for the three questions, p is %4. Pairs: %5, people: %6.</source>
        <translation>Correlação %1 (95 %: %2), e %3 por acaso. Corrigido para as três perguntas, p é %4. Pares: %5, pessoas: %6.</translation>
    </message>
    <message>
        <source>Correlations that pass the corrected test at 0.05: %1 of %2.</source>
        <translation>Correlações que passam no teste corrigido a 0,05: %1 de %2.</translation>
    </message>
    <message>
        <source>%1. What was deleted may still be in the file, and is wiped when the study is next opened</source>
        <translation>%1. O que foi excluído ainda pode estar no arquivo, e será apagado na próxima vez que o estudo for aberto</translation>
    </message>
    <message>
        <source>has no header, and its first column is no time, as it goes up and down. A table needs the columns time_s and value</source>
        <translation>não tem cabeçalho, e a primeira coluna não é um tempo, pois sobe e desce. Uma tabela precisa das colunas time_s e value</translation>
    </message>
    <message>
        <source>has several traces for one participant and session, which differ in the column %1. Put that into the column session</source>
        <translation>tem vários traçados para um participante e uma sessão, que diferem na coluna %1. Ponha isso na coluna session</translation>
    </message>
    <message>
        <source>the column %1 was taken for the session</source>
        <translation>a coluna %1 foi tomada como a sessão</translation>
    </message>
    <message>
        <source>the column %1 was taken for the participant</source>
        <translation>a coluna %1 foi tomada como o participante</translation>
    </message>
    <message>
        <source>columns that were not read: %1</source>
        <translation>colunas que não foram lidas: %1</translation>
    </message>
    <message>
        <source>raw values</source>
        <translation>valores brutos</translation>
    </message>
    <message>
        <source>z-scores</source>
        <translation>escores z</translation>
    </message>
    <message>
        <source>%1, sampled at %2 Hz</source>
        <translation>%1, amostragem a %2 Hz</translation>
    </message>
    <message>
        <source>%1, averaged at %2 Hz</source>
        <translation>%1, médias a %2 Hz</translation>
    </message>
    <message>
        <source>%1, %2 s earlier</source>
        <translation>%1, %2 s antes</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Escolha outro nome.</translation>
    </message>
    <message>
        <source>%1 is not the video of the rows above</source>
        <translation>%1 não é o vídeo das linhas acima</translation>
    </message>
    <message>
        <source>Of the three p-values, report the last. Up to 0.05 its cell is shaded and marked *, and up to 0.01 **. The first is a binomial test against 0 (Lopes, 2017), which treats every pair as independent and so gives false positives. The second is a permutation test against chance, clustered by participant. The last corrects the second for multiple comparisons: the three questions at the top as one family, and all other cells as another.</source>
        <translation>Dos três valores de p, relate o último. Até 0,05 a célula fica sombreada e marcada com *, e até 0,01 com **. O primeiro é um teste binomial contra 0 (Lopes, 2017), que trata cada par como independente e por isso dá falsos positivos. O segundo é um teste de permutação contra o acaso, agrupado por participante. O último corrige o segundo para comparações múltiplas: as três perguntas do início como uma família, e todas as outras células como outra.</translation>
    </message>
    <message>
        <source>Did ratings rise with skin conductance responses?</source>
        <translation>As avaliações subiram com as respostas de condutância da pele?</translation>
    </message>
    <message>
        <source>holds no picture that can be decoded</source>
        <translation>não contém nenhuma imagem que possa ser decodificada</translation>
    </message>
    <message>
        <source>holds no run and no race</source>
        <translation>não contém nenhuma partida nem corrida</translation>
    </message>
    <message>
        <source>is damaged or cut short at byte %1</source>
        <translation>está danificado ou truncado no byte %1</translation>
    </message>
    <message>
        <source>has the same content as %1</source>
        <translation>tem o mesmo conteúdo que %1</translation>
    </message>
    <message>
        <source>%1. It was not added.</source>
        <translation>%1. Não foi adicionado.</translation>
    </message>
    <message>
        <source>EmotiBit</source>
        <translation>EmotiBit</translation>
    </message>
    <message>
        <source>XDF</source>
        <translation>XDF</translation>
    </message>
    <message>
        <source>BIOPAC</source>
        <translation>BIOPAC</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>the clock jumps at %1 s, where the recording was stopped and continued. Later times leave out the pause</source>
        <translation>o relógio salta em %1 s, onde a gravação foi parada e retomada. Os tempos seguintes omitem a pausa</translation>
    </message>
    <message>
        <source>%1. Its markers were left out</source>
        <translation>%1. Os marcadores foram deixados de fora</translation>
    </message>
    <message>
        <source>the header of BIOPAC&apos;s text export is incomplete here</source>
        <translation>o cabeçalho da exportação de texto do BIOPAC está incompleto aqui</translation>
    </message>
    <message>
        <source>the clock jumps to %1 s, where the sample rate gives %2 s</source>
        <translation>o relógio salta para %1 s, onde a taxa de amostragem dá %2 s</translation>
    </message>
    <message>
        <source>the channel %1 was left out, as its minimum equals its maximum</source>
        <translation>o canal %1 foi deixado de fora, pois seu mínimo é igual ao máximo</translation>
    </message>
    <message>
        <source>should hold %1 data records, and holds %2. Those were read</source>
        <translation>deveria conter %1 registros de dados, mas contém %2. Esses foram lidos</translation>
    </message>
    <message>
        <source>data record %1: %2</source>
        <translation>registro de dados %1: %2</translation>
    </message>
    <message>
        <source>the channel %1 has no valid start or rate</source>
        <translation>o canal %1 não tem início ou taxa válidos</translation>
    </message>
    <message>
        <source>is a damaged Avro file: %1</source>
        <translation>é um arquivo Avro danificado: %1</translation>
    </message>
    <message>
        <source>is an Avro file, but not from an EmbracePlus</source>
        <translation>é um arquivo Avro, mas não de um EmbracePlus</translation>
    </message>
    <message>
        <source>is an EmotiBit&apos;s raw file. Run EmotiBit&apos;s DataParser on it, and use the files that it writes</source>
        <translation>é o arquivo bruto de um EmotiBit. Passe-o pelo DataParser do EmotiBit e use os arquivos que ele gravar</translation>
    </message>
    <message>
        <source>the clock jumps back by %1 s</source>
        <translation>o relógio volta %1 s</translation>
    </message>
    <message>
        <source>%1. Sort the rows, or split the file at this line</source>
        <translation>%1. Ordene as linhas ou divida o arquivo nesta linha</translation>
    </message>
    <message>
        <source>%1. The samples that overlap were dropped</source>
        <translation>%1. As amostras sobrepostas foram descartadas</translation>
    </message>
    <message>
        <source>holds no channel with values</source>
        <translation>não contém nenhum canal com valores</translation>
    </message>
    <message>
        <source>is no recording that Frisson knows. A table needs rows of values below a header such as time_s,ECG (mV)</source>
        <translation>não é uma gravação que o Frisson conheça. Uma tabela precisa de linhas de valores abaixo de um cabeçalho como time_s,ECG (mV)</translation>
    </message>
    <message>
        <source>has times that could be seconds, milliseconds or rows. Name their column time_s or time_ms</source>
        <translation>tem tempos que podem ser segundos, milissegundos ou linhas. Chame a coluna de time_s ou time_ms</translation>
    </message>
    <message>
        <source>the column %1 holds text, and was left out</source>
        <translation>a coluna %1 contém texto e foi deixada de fora</translation>
    </message>
    <message>
        <source>is damaged or cut short at byte %1, and was read up to there</source>
        <translation>está danificado ou truncado no byte %1 e foi lido até ali</translation>
    </message>
    <message>
        <source>%1 after %2 s, and no clock offset explains it. The stream was left out</source>
        <translation>%1 depois de %2 s, e nenhum desvio de relógio explica isso. O fluxo foi deixado de fora</translation>
    </message>
    <message>
        <source>its time stamps keep to no steady rate, so their jitter was not removed</source>
        <translation>suas marcas de tempo não seguem uma taxa constante, então o jitter não foi removido</translation>
    </message>
    <message>
        <source>removing its jitter moved samples by up to %1 s. Its rate varies, or samples were lost</source>
        <translation>a remoção do jitter deslocou amostras em até %1 s. A taxa varia, ou amostras se perderam</translation>
    </message>
    <message>
        <source>stream %1: %2</source>
        <translation>fluxo %1: %2</translation>
    </message>
    <message>
        <source>its clock was reset, and the clock offsets have corrected that. Resets: %1</source>
        <translation>seu relógio foi reiniciado, e os desvios de relógio corrigiram isso. Reinícios: %1</translation>
    </message>
    <message>
        <source>it has no clock offsets, so it may not be in step with the others</source>
        <translation>não tem desvios de relógio, então pode não estar sincronizado com os outros</translation>
    </message>
    <message>
        <source>the channel %1 has a value every %2 s, and finding beats in it needs %3 a second</source>
        <translation>o canal %1 tem um valor a cada %2 s, e para encontrar batimentos nele são necessários %3 por segundo</translation>
    </message>
    <message>
        <source>holds no files of an E4, an EmbracePlus or an EmotiBit</source>
        <translation>não contém arquivos de uma E4, de um EmbracePlus ou de um EmotiBit</translation>
    </message>
    <message>
        <source>holds several recordings. Put each into a folder of its own</source>
        <translation>contém várias gravações. Coloque cada uma em sua própria pasta</translation>
    </message>
    <message>
        <source>there are no samples from %1 s to %2 s. They were lost, or the clock jumped. Gaps in all: %3</source>
        <translation>não há amostras de %1 s a %2 s. Elas se perderam, ou o relógio saltou. Lacunas no total: %3</translation>
    </message>
    <message>
        <source>has no channel %1. It has %2</source>
        <translation>não tem o canal %1. Tem %2</translation>
    </message>
    <message>
        <source>states no unit for %1</source>
        <translation>não informa a unidade de %1</translation>
    </message>
    <message>
        <source>the large values of %1 were rounded to seven digits</source>
        <translation>os valores grandes de %1 foram arredondados para sete dígitos</translation>
    </message>
    <message>
        <source>has no channel whose name or unit is that of skin conductance. It has %1</source>
        <translation>não tem nenhum canal com o nome ou a unidade da condutância da pele. Tem %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>It has more than %1 levels, which are too many to compare.</source>
        <translation>Tem mais de %1 níveis, o que é demais para comparar.</translation>
    </message>
    <message>
        <source>Participants whose traces are left out, as none of them moves: %1.</source>
        <translation>Participantes cujos traçados ficam de fora, pois nenhum deles se move: %1.</translation>
    </message>
    <message>
        <source>Traces that never move, but count here as their raters moved in other trials: %1.</source>
        <translation>Traçados que nunca se movem, mas contam aqui porque seus avaliadores se moveram em outras tentativas: %1.</translation>
    </message>
    <message>
        <source>has no column named file</source>
        <translation>não tem uma coluna chamada file</translation>
    </message>
    <message>
        <source>has more cells than the header</source>
        <translation>tem mais células que o cabeçalho</translation>
    </message>
    <message>
        <source>names no file</source>
        <translation>não indica nenhum arquivo</translation>
    </message>
    <message>
        <source>lists no clips</source>
        <translation>não lista nenhum clipe</translation>
    </message>
    <message>
        <source>has more than %1 factors. Every column is one, except file, name and scene</source>
        <translation>tem mais de %1 fatores. Toda coluna é um, exceto file, name e scene</translation>
    </message>
    <message>
        <source>The clip %1 has no level of %2.</source>
        <translation>O clipe %1 não tem nível de %2.</translation>
    </message>
    <message>
        <source>The factors make more than %1 conditions.</source>
        <translation>Os fatores geram mais de %1 condições.</translation>
    </message>
    <message>
        <source>The design has an empty cell: no clip has %1.</source>
        <translation>O delineamento tem uma célula vazia: nenhum clipe tem %1.</translation>
    </message>
    <message>
        <source>Each participant is to rate %1 clips with %2, but the study has only %3.</source>
        <translation>Cada participante deve avaliar %1 clipes com %2, mas o estudo tem apenas %3.</translation>
    </message>
    <message>
        <source>a question has no text.</source>
        <translation>uma pergunta não tem texto.</translation>
    </message>
    <message>
        <source>the range of %1 is empty.</source>
        <translation>o intervalo de %1 está vazio.</translation>
    </message>
    <message>
        <source>%1 needs 2 to %2 points, with whole numbers.</source>
        <translation>%1 precisa de 2 a %2 pontos, com números inteiros.</translation>
    </message>
    <message>
        <source>%1 needs two labels, or one for each point.</source>
        <translation>%1 precisa de dois rótulos, ou de um para cada ponto.</translation>
    </message>
    <message>
        <source>%1 needs two labels.</source>
        <translation>%1 precisa de dois rótulos.</translation>
    </message>
    <message>
        <source>%1 has no answers to choose from.</source>
        <translation>%1 não tem respostas para escolher.</translation>
    </message>
    <message>
        <source>Likert item</source>
        <translation>Item Likert</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Controle deslizante</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>One choice</source>
        <translation>Escolha única</translation>
    </message>
    <message>
        <source>Several choices</source>
        <translation>Múltipla escolha</translation>
    </message>
    <message>
        <source>Free text</source>
        <translation>Texto livre</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Very much</source>
        <translation>Muito</translation>
    </message>
    <message>
        <source>the items of the scale %1 have different ranges.</source>
        <translation>os itens da escala %1 têm intervalos diferentes.</translation>
    </message>
    <message>
        <source>Please answer this one.</source>
        <translation>Por favor, responda a esta pergunta.</translation>
    </message>
    <message>
        <source>Please shorten this answer.</source>
        <translation>Por favor, encurte esta resposta.</translation>
    </message>
    <message>
        <source>Please give a number from %1 to %2.</source>
        <translation>Por favor, informe um número de %1 a %2.</translation>
    </message>
    <message>
        <source>Please choose among these answers.</source>
        <translation>Por favor, escolha entre estas respostas.</translation>
    </message>
    <message>
        <source>The study has no steps.</source>
        <translation>O estudo não tem etapas.</translation>
    </message>
    <message>
        <source>Not shown</source>
        <translation>Não demonstrado</translation>
    </message>
    <message>
        <source>Too little data</source>
        <translation>Dados insuficientes</translation>
    </message>
    <message>
        <source>Did it matter: %1?</source>
        <translation>Fez diferença: %1?</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condições</translation>
    </message>
    <message>
        <source>Difference [95 %]</source>
        <translation>Diferença [95 %]</translation>
    </message>
    <message>
        <source>Cohen&apos;s d [95 %]</source>
        <translation>d de Cohen [95 %]</translation>
    </message>
    <message>
        <source>Corrected p</source>
        <translation>p corrigido</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>The mean trace of each condition</source>
        <translation>O traçado médio de cada condição</translation>
    </message>
    <message>
        <source>The effect size of each contrast</source>
        <translation>O tamanho de efeito de cada contraste</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>The folder comparisons has these figures in white, as PDF and SVG.</source>
        <translation>A pasta comparisons tem estas figuras em fundo branco, em PDF e SVG.</translation>
    </message>
    <message>
        <source>These correlations are not tested against each other: that one cell is shaded and its neighbour is not shows no difference.</source>
        <translation>Estas correlações não são testadas entre si: uma célula estar sombreada e a vizinha não estar não demonstra diferença.</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importado</translation>
    </message>
    <message>
        <source>its two dimensions have the same name.</source>
        <translation>suas duas dimensões têm o mesmo nome.</translation>
    </message>
    <message>
        <source>Rate one video</source>
        <translation>Avaliar um vídeo</translation>
    </message>
    <message>
        <source>Attention check</source>
        <translation>Teste de atenção</translation>
    </message>
    <message>
        <source>Everyone rates the same video.</source>
        <translation>Todos avaliam o mesmo vídeo.</translation>
    </message>
    <message>
        <source>They rate a clip that does not count.</source>
        <translation>Avaliam um clipe que não conta.</translation>
    </message>
    <message>
        <source>They follow a brightness or a pitch for 30 seconds, and are scored against the true curve.</source>
        <translation>Acompanham um brilho ou um tom por 30 segundos e são pontuados em relação à curva verdadeira.</translation>
    </message>
    <message>
        <source>Rate each clip</source>
        <translation>Avaliar cada clipe</translation>
    </message>
    <message>
        <source>One trial for each clip. Steps that you add below it and mark as part of the trial are repeated with it.</source>
        <translation>Uma tentativa para cada clipe. As etapas abaixo marcadas como parte da tentativa se repetem com ela.</translation>
    </message>
    <message>
        <source>it has no clips yet.</source>
        <translation>ainda não tem clipes.</translation>
    </message>
    <message>
        <source>an earlier step rates the clips on the same dimension.</source>
        <translation>uma etapa anterior avalia os clipes na mesma dimensão.</translation>
    </message>
    <message>
        <source>The four-way question, on pairs that are dealt so that every sound is heard equally often.</source>
        <translation>A pergunta de quatro opções, com pares distribuídos para que todo som seja ouvido o mesmo número de vezes.</translation>
    </message>
    <message>
        <source>They are never told which sounds they get. The view and the brightness are those of Play Settings in Levels.</source>
        <translation>Nunca ficam sabendo quais sons recebem. A visão e o brilho são os de Opções de jogo, em Níveis.</translation>
    </message>
    <message>
        <source>They rate the video of their last run. The report compares the first trace of a run with its tension.</source>
        <translation>Avaliam o vídeo de sua última partida. O relatório compara o primeiro traçado de uma partida com a tensão dela.</translation>
    </message>
    <message>
        <source>Its levels one after another. If it adapts, each frame follows the log of the run before.</source>
        <translation>Os níveis, um após o outro. Se ela se adapta, cada roteiro segue o log da partida anterior.</translation>
    </message>
    <message>
        <source>Nothing is stored of anyone who declines.</source>
        <translation>Nada é guardado de quem recusa.</translation>
    </message>
    <message>
        <source>A page to read.</source>
        <translation>Uma página para ler.</translation>
    </message>
    <message>
        <source>Likert items with the same points and labels are shown together, as a grid.</source>
        <translation>Itens Likert com os mesmos pontos e rótulos aparecem juntos, em uma grade.</translation>
    </message>
    <message>
        <source>They can go on once the time has passed.</source>
        <translation>Podem continuar depois que o tempo passar.</translation>
    </message>
    <message>
        <source>The wristband&apos;s signal is shown before it and judged during it, and a poor one can be mended and tried again.</source>
        <translation>O sinal da pulseira é mostrado antes e julgado durante a etapa; se estiver ruim, dá para corrigir e tentar de novo.</translation>
    </message>
    <message>
        <source>Ten levels, with a fixed probe before and after. They are never told which levels they get. For another goal or your own levels, save a design in Sharing and choose it here.</source>
        <translation>Dez níveis, com um nível de teste fixo antes e depois. Nunca ficam sabendo quais níveis recebem. Para outra meta ou níveis seus, salve um projeto em Partilha e escolha-o aqui.</translation>
    </message>
    <message>
        <source>is not a kind of step</source>
        <translation>não é um tipo de etapa</translation>
    </message>
    <message>
        <source>is not a set of named texts</source>
        <translation>não é um conjunto de textos nomeados</translation>
    </message>
    <message>
        <source>That does not belong to this step.</source>
        <translation>Isso não pertence a esta etapa.</translation>
    </message>
    <message>
        <source>Every box must be ticked to take part.</source>
        <translation>É preciso marcar todas as caixas para participar.</translation>
    </message>
    <message>
        <source>This step is not over yet.</source>
        <translation>Esta etapa ainda não terminou.</translation>
    </message>
    <message>
        <source>Some participants share a number, and so had the same group and the same order.</source>
        <translation>Alguns participantes têm o mesmo número e, por isso, tiveram o mesmo grupo e a mesma ordem.</translation>
    </message>
    <message>
        <source>You will watch some videos, and show how they make you feel.</source>
        <translation>Você vai assistir a alguns vídeos e mostrar o que sente com eles.</translation>
    </message>
    <message>
        <source>You will watch some videos. While each one plays, keep showing how you feel, and answer every change as soon as you notice it. There are no right or wrong answers.</source>
        <translation>Você vai assistir a alguns vídeos. Durante cada um, vá mostrando como se sente e reaja a cada mudança assim que a notar. Não há respostas certas ou erradas.</translation>
    </message>
    <message>
        <source>At most %1 conditions can be compared, and %2 is one more.</source>
        <translation>É possível comparar no máximo %1 condições, e %2 é uma a mais.</translation>
    </message>
    <message>
        <source>The condition %1 has no data.</source>
        <translation>A condição %1 não tem dados.</translation>
    </message>
    <message>
        <source>A comparison needs data in two conditions.</source>
        <translation>Uma comparação precisa de dados em duas condições.</translation>
    </message>
    <message>
        <source>The condition %1 has no traces.</source>
        <translation>A condição %1 não tem traçados.</translation>
    </message>
    <message>
        <source>The condition %1 has no values of %2.</source>
        <translation>A condição %1 não tem valores de %2.</translation>
    </message>
    <message>
        <source>%1 and %2 have too few participants for a test. It needs two in both, or three in all.</source>
        <translation>%1 e %2 têm poucos participantes para um teste. São precisos dois em ambas, ou três no total.</translation>
    </message>
    <message>
        <source>%1 was not tested between %2 and %3, as the difference is the same for every participant.</source>
        <translation>Não houve teste de %1 entre %2 e %3, pois a diferença é a mesma para todos os participantes.</translation>
    </message>
    <message>
        <source>Clips that were rated in only one of %1 and %2: %3 of %4</source>
        <translation>Clipes avaliados em apenas uma das condições %1 e %2: %3 de %4</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>from %1 to %2 s</source>
        <translation>de %1 a %2 s</translation>
    </message>
    <message>
        <source>Ratings were higher in %1 than in %2 in a cluster %3 (mass = %4, %5).</source>
        <translation>As avaliações foram mais altas em %1 do que em %2 num cluster %3 (massa = %4; %5).</translation>
    </message>
    <message>
        <source>With one clip, this does not generalise to other clips.</source>
        <translation>Com um só clipe, isto não se generaliza a outros clipes.</translation>
    </message>
    <message>
        <source>With one clip in each condition, this does not generalise to other clips.</source>
        <translation>Com um clipe em cada condição, isto não se generaliza a outros clipes.</translation>
    </message>
    <message>
        <source>Of %1 participants, %2 were in both conditions.</source>
        <translation>De %1 participantes, %2 estiveram em ambas as condições.</translation>
    </message>
    <message>
        <source>Condition varied within participants (N = %1).</source>
        <translation>A condição variou intraparticipantes (N = %1).</translation>
    </message>
    <message>
        <source>Condition varied between participants (n = %1 and %2).</source>
        <translation>A condição variou entre participantes (n = %1 e %2).</translation>
    </message>
    <message>
        <source>Of %1 clips, %2 appeared in both conditions.</source>
        <translation>De %1 clipes, %2 apareceram em ambas as condições.</translation>
    </message>
    <message>
        <source>Each participant rated clips of their own.</source>
        <translation>Cada participante avaliou os seus próprios clipes.</translation>
    </message>
    <message>
        <source>Each of %1 clips appeared in both conditions.</source>
        <translation>Cada um dos %1 clipes apareceu em ambas as condições.</translation>
    </message>
    <message>
        <source>The conditions had different clips (%1 and %2).</source>
        <translation>As condições tiveram clipes diferentes (%1 e %2).</translation>
    </message>
    <message>
        <source>Conditions were compared by paired t-tests on the participants&apos; means.</source>
        <translation>As condições foram comparadas por testes t pareados sobre as médias dos participantes.</translation>
    </message>
    <message>
        <source>Conditions were compared by Welch&apos;s t-tests on the participants&apos; means.</source>
        <translation>As condições foram comparadas por testes t de Welch sobre as médias dos participantes.</translation>
    </message>
    <message>
        <source>Conditions were compared by t-tests for partially overlapping samples (Derrick et al., 2017) on the participants&apos; means.</source>
        <translation>As condições foram comparadas por testes t para amostras parcialmente sobrepostas (Derrick et al., 2017) sobre as médias dos participantes.</translation>
    </message>
    <message>
        <source>Conditions were compared by Student&apos;s t-tests on the participants&apos; means.</source>
        <translation>As condições foram comparadas por testes t de Student sobre as médias dos participantes.</translation>
    </message>
    <message>
        <source>Each pair of conditions was compared by a linear mixed model, fitted by REML, with random intercepts for participants, for clips, and for their interactions with condition and with each other where the design could separate them. Degrees of freedom were Satterthwaite&apos;s, and at most the number of participants or clips minus two where those were nested in condition.</source>
        <translation>Cada par de condições foi comparado por um modelo linear misto, ajustado por REML, com interceptos aleatórios para participantes, para clipes e para as suas interações com a condição e entre si, quando o delineamento permitia separá-los. Os graus de liberdade foram os de Satterthwaite, e no máximo o número de participantes ou de clipes menos dois quando estes estavam aninhados na condição.</translation>
    </message>
    <message>
        <source>Traces were sampled at %1 Hz and summarised by their mean, peak, amplitude (range), least-squares slope per minute and changes per minute.</source>
        <translation>Os traçados foram amostrados a %1 Hz e resumidos por média, pico, amplitude, inclinação de mínimos quadrados por minuto e mudanças por minuto.</translation>
    </message>
    <message>
        <source>All traces of a participant were first scaled together from 0 to 1, which keeps differences in level between conditions.</source>
        <translation>Todos os traçados de um participante foram antes reescalados em conjunto de 0 a 1, o que preserva as diferenças de nível entre condições.</translation>
    </message>
    <message>
        <source>They were not normalised.</source>
        <translation>Não foram normalizados.</translation>
    </message>
    <message>
        <source>Time courses were compared by a cluster-based permutation test (Maris &amp; Oostenveld, 2007), in which adjacent samples with a two-sided p &lt; 0.05 formed a cluster whose mass was the sum of their t-values.</source>
        <translation>As evoluções temporais foram comparadas por um teste de permutação baseado em clusters (Maris &amp; Oostenveld, 2007), no qual amostras adjacentes com p bilateral &lt; 0,05 formavam um cluster cuja massa era a soma dos seus valores t.</translation>
    </message>
    <message>
        <source>All %1 permutations were enumerated.</source>
        <translation>Todas as %1 permutações foram enumeradas.</translation>
    </message>
    <message>
        <source>The test used %1 random permutations (seed %2).</source>
        <translation>O teste usou %1 permutações aleatórias (semente %2).</translation>
    </message>
    <message>
        <source>Both participants and clips were permuted, and their variances were added as in min F′ (Clark, 1973).</source>
        <translation>Participantes e clipes foram permutados, e as suas variâncias somadas como no min F′ (Clark, 1973).</translation>
    </message>
    <message>
        <source>Participants were the unit of permutation.</source>
        <translation>Os participantes foram a unidade de permutação.</translation>
    </message>
    <message>
        <source>Each clip&apos;s mean trace was subtracted first.</source>
        <translation>O traçado médio de cada clipe foi antes subtraído.</translation>
    </message>
    <message>
        <source>Cluster p-values were Bonferroni-corrected for the pairs of conditions.</source>
        <translation>Os valores p dos clusters foram corrigidos por Bonferroni para os pares de condições.</translation>
    </message>
    <message>
        <source>Mean rating</source>
        <translation>Avaliação média</translation>
    </message>
    <message>
        <source>Peak rating</source>
        <translation>Avaliação máxima</translation>
    </message>
    <message>
        <source>Rating amplitude</source>
        <translation>Amplitude da avaliação</translation>
    </message>
    <message>
        <source>Rating slope</source>
        <translation>Inclinação da avaliação</translation>
    </message>
    <message>
        <source>Rate of rating changes</source>
        <translation>Taxa de mudanças da avaliação</translation>
    </message>
    <message>
        <source>%1 [%2, %3]</source>
        <translation>%1 [%2; %3]</translation>
    </message>
    <message>
        <source>Yes. %1 was higher in %2 than in %3.</source>
        <translation>Sim. %1 foi maior em %2 do que em %3.</translation>
    </message>
    <message>
        <source>For a time. Ratings were higher in %1 than in %2 %3, but no overall measure differed clearly.</source>
        <translation>Por algum tempo. As avaliações foram mais altas em %1 do que em %2 %3, mas nenhuma medida global diferiu claramente.</translation>
    </message>
    <message>
        <source>Unclear. %1 was higher in %2 than in %3 for these clips, but it takes more clips to tell the condition from the choice of clips.</source>
        <translation>Não está claro. %1 foi maior em %2 do que em %3 para estes clipes, mas são precisos mais clipes para separar a condição da escolha dos clipes.</translation>
    </message>
    <message>
        <source>No clear difference was found. The intervals show how large one could still be.</source>
        <translation>Não foi encontrada uma diferença clara. Os intervalos mostram o tamanho que ela ainda pode ter.</translation>
    </message>
    <message>
        <source>It cannot be tested yet.</source>
        <translation>Ainda não é possível testar.</translation>
    </message>
    <message>
        <source>%1 could not be tested between %2 (M = %3) and %4 (M = %5).</source>
        <translation>Não foi possível testar %1 entre %2 (M = %3) e %4 (M = %5).</translation>
    </message>
    <message>
        <source>difference = %1, t(%2) = %3, %4, corrected %5, d = %6</source>
        <translation>diferença = %1; t(%2) = %3; %4; após correção %5; d = %6</translation>
    </message>
    <message>
        <source>%1 did not differ significantly between %2 (M = %3) and %4 (M = %5), %6.</source>
        <translation>%1 não diferiu significativamente entre %2 (M = %3) e %4 (M = %5); %6.</translation>
    </message>
    <message>
        <source>%1 was higher in %2 (M = %3) than in %4 (M = %5), %6.</source>
        <translation>%1 foi maior em %2 (M = %3) do que em %4 (M = %5); %6.</translation>
    </message>
    <message>
        <source>%1 was lower in %2 (M = %3) than in %4 (M = %5), %6.</source>
        <translation>%1 foi menor em %2 (M = %3) do que em %4 (M = %5); %6.</translation>
    </message>
    <message>
        <source>There were too few participants or clips to show when %1 and %2 differed (at best %3).</source>
        <translation>Havia poucos participantes ou clipes para mostrar quando %1 e %2 diferiram (na melhor hipótese, %3).</translation>
    </message>
    <message>
        <source>The time courses of %1 and %2 had no significant cluster.</source>
        <translation>As evoluções temporais de %1 e %2 não tiveram nenhum cluster significativo.</translation>
    </message>
    <message>
        <source>The following holds for these clips only.</source>
        <translation>O que se segue vale apenas para estes clipes.</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 e %2: %3</translation>
    </message>
    <message>
        <source>Effect sizes are Cohen&apos;s d, standardised by the pooled standard deviation of trials, and brackets give 95 % confidence intervals.</source>
        <translation>Os tamanhos de efeito são o d de Cohen, padronizado pelo desvio-padrão combinado dos ensaios, e os colchetes dão intervalos de confiança de 95%.</translation>
    </message>
    <message>
        <source>The p-values of the %1 contrasts were corrected by Holm&apos;s method.</source>
        <translation>Os valores p dos %1 contrastes foram corrigidos pelo método de Holm.</translation>
    </message>
    <message>
        <source>The analysis was run in Frisson %1.</source>
        <translation>A análise foi feita no Frisson %1.</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>sem teste</translation>
    </message>
    <message>
        <source>d [95 % CI]</source>
        <translation>d [IC 95%]</translation>
    </message>
    <message>
        <source>“%1” minus “%2”</source>
        <translation>“%1” menos “%2”</translation>
    </message>
    <message>
        <source>Effect size (Cohen&apos;s d)</source>
        <translation>Tamanho do efeito (d de Cohen)</translation>
    </message>
    <message>
        <source>Time in clip (s)</source>
        <translation>Tempo no clipe (s)</translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation>%1 (n = %2)</translation>
    </message>
    <message>
        <source>rating</source>
        <translation>avaliação</translation>
    </message>
    <message>
        <source>Mean %1 with 95 % interval, scaled by participant</source>
        <translation>Média de %1 com intervalo de 95%, reescalada por participante</translation>
    </message>
    <message>
        <source>Mean %1 with 95 % interval</source>
        <translation>Média de %1 com intervalo de 95%</translation>
    </message>
    <message>
        <source>%1 &gt; %2, %3</source>
        <translation>%1 &gt; %2; %3</translation>
    </message>
    <message>
        <source>%1 &gt; %2 for these clips only, %3</source>
        <translation>%1 &gt; %2 só nestes clipes; %3</translation>
    </message>
    <message>
        <source>%1 and %2 were not compared over time. That needs two participants in both, or two in each.</source>
        <translation>%1 e %2 não foram comparadas ao longo do tempo. Para isso são precisos dois participantes em ambas, ou dois em cada uma.</translation>
    </message>
    <message>
        <source>Participants whose traces were left out, as a scale of their own cannot be compared from one condition alone: %1</source>
        <translation>Participantes cujos traçados ficaram de fora, pois uma escala própria não pode ser comparada com uma só condição: %1</translation>
    </message>
    <message>
        <source>Traces that were left out, as they have fewer than two samples: %1</source>
        <translation>Traçados que ficaram de fora por terem menos de duas amostras: %1</translation>
    </message>
    <message>
        <source>Every trace runs from 0 to 1. If each was normalised by itself, differences in level are lost, so compare the raw ratings.</source>
        <translation>Todos os traçados vão de 0 a 1. Se cada um foi normalizado isoladamente, as diferenças de nível se perderam; compare as avaliações brutas.</translation>
    </message>
    <message>
        <source>The traces were compared as rated, because scaling each participant would erase a difference between groups. A bounded scale suits this design better.</source>
        <translation>Os traçados foram comparados tal como avaliados, porque reescalar cada participante apagaria uma diferença entre grupos. Uma escala limitada convém mais a este delineamento.</translation>
    </message>
    <message>
        <source>traces with no condition, which were left out: %1</source>
        <translation>traçados sem condição, que ficaram de fora: %1</translation>
    </message>
    <message>
        <source>Lab Streaming Layer needs the library liblsl. Install it from your system&apos;s packages or with “conda install -c conda-forge liblsl=1.16”. If it is not in a system folder, set FRISSON_LIBLSL to its liblsl.so, and start Frisson again. (%1)</source>
        <translation>O Lab Streaming Layer precisa da biblioteca liblsl. Instale-a pelos pacotes do sistema ou com “conda install -c conda-forge liblsl=1.16”. Se ela não estiver em uma pasta do sistema, aponte FRISSON_LIBLSL para o seu liblsl.so e reinicie o Frisson. (%1)</translation>
    </message>
    <message>
        <source>%1 has %2 channels, and 1 to %3 can be recorded.</source>
        <translation>%1 tem %2 canais, e é possível gravar de 1 a %3.</translation>
    </message>
    <message>
        <source>The stream “%1” cannot be opened. No network port is free for it.</source>
        <translation>Não é possível abrir o fluxo “%1”. Não há porta de rede livre.</translation>
    </message>
    <message>
        <source>holds more than the limit of %1 files</source>
        <translation>contém mais que o limite de %1 arquivos</translation>
    </message>
    <message>
        <source>It has the same content as %1.</source>
        <translation>Tem o mesmo conteúdo que %1.</translation>
    </message>
    <message>
        <source>It is in the study already.</source>
        <translation>Já está no estudo.</translation>
    </message>
    <message>
        <source>People must not be mixed with this study&apos;s made-up participants. Make a new study.</source>
        <translation>Pessoas não podem ser misturadas aos participantes fictícios deste estudo. Crie um novo estudo.</translation>
    </message>
    <message>
        <source>Lab Streaming Layer</source>
        <translation>Lab Streaming Layer</translation>
    </message>
    <message>
        <source>its clock jumps back by %1 s. Give each session a file of its own, in order of time</source>
        <translation>o relógio recua %1 s. Dê a cada sessão um arquivo próprio, em ordem de tempo</translation>
    </message>
    <message>
        <source>its clock jumps ahead by over 48 hours. If its times are not seconds, name their column time_ms</source>
        <translation>o relógio avança mais de 48 horas. Se os tempos não forem segundos, chame a coluna de time_ms</translation>
    </message>
    <message>
        <source>has more than the limit of %1 events</source>
        <translation>tem mais que o limite de %1 eventos</translation>
    </message>
    <message>
        <source>holds no events with a time</source>
        <translation>não contém eventos com tempo</translation>
    </message>
    <message>
        <source>a log needs a time and an event, as in time_s,event</source>
        <translation>um registro precisa de um tempo e de um evento, como em time_s,event</translation>
    </message>
    <message>
        <source>%1 is no time such as 2026-03-01 14:05:09.25 or 1:02:03.5</source>
        <translation>%1 não é um tempo como 2026-03-01 14:05:09.25 ou 1:02:03.5</translation>
    </message>
    <message>
        <source>it is not a whole JSON object</source>
        <translation>não é um objeto JSON completo</translation>
    </message>
    <message>
        <source>lines that start with no time were skipped: %1</source>
        <translation>linhas que não começam com um tempo foram ignoradas: %1</translation>
    </message>
    <message>
        <source>one of the two clocks jumps by %1 s between two markers</source>
        <translation>um dos dois relógios salta %1 s entre dois marcadores</translation>
    </message>
    <message>
        <source>their markers fit together in several ways</source>
        <translation>os marcadores se encaixam de várias maneiras</translation>
    </message>
    <message>
        <source>several channels could be the skin conductance: %1. Choose one in Sensors, or with --channel</source>
        <translation>vários canais podem ser a condutância da pele: %1. Escolha um em Sensores ou com --channel</translation>
    </message>
    <message>
        <source>the channel %1 has no unit, so it could be in µS, kΩ or volts. State it in Sensors, or with --channel and --unit</source>
        <translation>o canal %1 não tem unidade, então pode estar em µS, kΩ ou volts. Informe-a em Sensores ou com --channel e --unit</translation>
    </message>
    <message>
        <source>Skin conductance, µS</source>
        <translation>Condutância da pele, µS</translation>
    </message>
    <message>
        <source>Skin responses a minute</source>
        <translation>Respostas da pele por minuto</translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation>Frequência cardíaca, bpm</translation>
    </message>
    <message>
        <source>RMSSD, ms</source>
        <translation>RMSSD, ms</translation>
    </message>
    <message>
        <source>physiology</source>
        <translation>fisiologia</translation>
    </message>
    <message>
        <source>Clear heart beats cover less than half of it.</source>
        <translation>Batimentos nítidos cobrem menos da metade.</translation>
    </message>
    <message>
        <source>No recording covers it, or none is aligned.</source>
        <translation>Nenhuma gravação cobre esse tempo, ou nenhuma está alinhada.</translation>
    </message>
    <message>
        <source>You chose this.</source>
        <translation>Escolha sua.</translation>
    </message>
    <message>
        <source>It was deleted from this study.</source>
        <translation>Foi excluído deste estudo.</translation>
    </message>
    <message>
        <source>Its name has no participant&apos;s number or code, and its time is nobody&apos;s.</source>
        <translation>O nome não tem número nem código de participante, e o horário não é de ninguém.</translation>
    </message>
    <message>
        <source>Its name has no participant&apos;s number or code, and it has no date.</source>
        <translation>O nome não tem número nem código de participante, e não há data.</translation>
    </message>
    <message>
        <source>Its time fits several participants: %1.</source>
        <translation>O horário serve a vários participantes: %1.</translation>
    </message>
    <message>
        <source>Its name fits several participants: %1.</source>
        <translation>O nome serve a vários participantes: %1.</translation>
    </message>
    <message>
        <source>Several participants have the number %1.</source>
        <translation>Vários participantes têm o número %1.</translation>
    </message>
    <message>
        <source>By its name.</source>
        <translation>Pelo nome.</translation>
    </message>
    <message>
        <source>By the files beside it.</source>
        <translation>Pelos arquivos ao lado.</translation>
    </message>
    <message>
        <source>By its time.</source>
        <translation>Pelo horário.</translation>
    </message>
    <message>
        <source>%1 cannot be aligned with %2: %3.</source>
        <translation>Não é possível alinhar %1 com %2: %3.</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 shares too few markers with the aligned files to be sure. Align it by hand.</source>
        <translation>%1 tem poucos marcadores em comum com os arquivos alinhados para haver certeza. Alinhe-o à mão.</translation>
    </message>
    <message>
        <source>By %1 markers, within %2 ms</source>
        <translation>Por %1 marcadores, a %2 ms</translation>
    </message>
    <message>
        <source>By its date, to the second</source>
        <translation>Pela data, ao segundo</translation>
    </message>
    <message>
        <source>By its clock</source>
        <translation>Pelo relógio</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>À mão</translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation>Não alinhada</translation>
    </message>
    <message>
        <source>%1 is not aligned: its markers contradict another file&apos;s.</source>
        <translation>%1 não está alinhado: os marcadores contradizem os de outro arquivo.</translation>
    </message>
    <message>
        <source>%1 is not aligned: it has no date, and no markers that fit another file&apos;s.</source>
        <translation>%1 não está alinhado: não tem data nem marcadores que combinem com os de outro arquivo.</translation>
    </message>
    <message>
        <source>%1 is not aligned: the screen recording has no date, and no markers that fit it.</source>
        <translation>%1 não está alinhado: a gravação de tela não tem data nem marcadores que combinem.</translation>
    </message>
    <message>
        <source>%1 lies %2 from the screen recording. A clock or a time zone may be wrong.</source>
        <translation>%1 está a %2 da gravação de tela. Um relógio ou um fuso horário pode estar errado.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Seconds after the event</source>
        <translation>Segundos após o evento</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variação</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Sinal</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Participantes</translation>
    </message>
    <message>
        <source>Change [95 %]</source>
        <translation>Variação [95 %]</translation>
    </message>
    <message>
        <source>Baseline, bpm</source>
        <translation>Linha de base, bpm</translation>
    </message>
    <message>
        <source>Baseline RMSSD, ms</source>
        <translation>RMSSD de base, ms</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>Ainda não</translation>
    </message>
    <message>
        <source>Around events</source>
        <translation>Em torno dos eventos</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Coração</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Frequência cardíaca</translation>
    </message>
    <message>
        <source>Rate their own recording</source>
        <translation>Avaliar a própria gravação</translation>
    </message>
    <message>
        <source>They watch a screen recording of their own play, from any game. Add the recordings in Own game.</source>
        <translation>Eles assistem a uma gravação de tela da própria partida, de qualquer jogo. Adicione as gravações em Jogo próprio.</translation>
    </message>
    <message>
        <source>no. %1, %2</source>
        <translation>n.º %1, %2</translation>
    </message>
    <message>
        <source>an earlier step rates the same recording on the same dimension.</source>
        <translation>uma etapa anterior avalia a mesma gravação na mesma dimensão.</translation>
    </message>
    <message>
        <source>Now watch the recording of your play, and keep showing how you felt at each moment.</source>
        <translation>Agora assista à gravação da sua partida e vá mostrando como se sentiu a cada momento.</translation>
    </message>
    <message>
        <source>%1 has been rated, so it can only be deleted with all the participant&apos;s data.</source>
        <translation>%1 já foi avaliado, então só pode ser excluído com todos os dados do participante.</translation>
    </message>
    <message>
        <source>Your screen is recorded while you play, with what happens in the game and with the signals of any sensors that you wear. You will then watch the recording, and show how you felt.</source>
        <translation>Sua tela é gravada enquanto você joga, junto com o que acontece no jogo e com os sinais dos sensores que você usar. Depois você assistirá à gravação e mostrará como se sentiu.</translation>
    </message>
    <message>
        <source>A change is the mean from 1 to 6 s after an event, less the mean of the 2 s before it. Each participant&apos;s events are averaged first. The intervals are over participants, and are not corrected for multiple comparisons.</source>
        <translation>Uma variação é a média de 1 a 6 s após um evento, menos a média dos 2 s anteriores. Primeiro se tira a média dos eventos de cada participante. Os intervalos são entre participantes e não são corrigidos para comparações múltiplas.</translation>
    </message>
    <message>
        <source>A step was added to the protocol, which rates each participant&apos;s recording no. %1.</source>
        <translation>Foi adicionada ao protocolo uma etapa que avalia a gravação n.º %1 de cada participante.</translation>
    </message>
    <message>
        <source>It is no video, log or sensor&apos;s file that can be read. %1</source>
        <translation>Não é um vídeo, registro ou arquivo de sensor legível. %1</translation>
    </message>
    <message>
        <source>The data of no. %1 was deleted from this study.</source>
        <translation>Os dados do n.º %1 foram excluídos deste estudo.</translation>
    </message>
    <message>
        <source>The markers of %1 fit several screen recordings, so they were not used.</source>
        <translation>Os marcadores de %1 servem a várias gravações de tela, por isso não foram usados.</translation>
    </message>
    <message>
        <source>Has no date</source>
        <translation>Não tem data</translation>
    </message>
    <message>
        <source>cannot listen on %1, port %2: %3</source>
        <translation>não é possível escutar em %1, porta %2: %3</translation>
    </message>
    <message>
        <source>Only this computer can reach it.</source>
        <translation>Só este computador pode acessá-lo.</translation>
    </message>
    <message>
        <source>Anyone who has the link and can reach this computer can open it. It is not encrypted.</source>
        <translation>Quem tiver o link e alcançar este computador pode abri-lo. A conexão não é criptografada.</translation>
    </message>
    <message>
        <source>it needs the lab, and cannot run in a browser.</source>
        <translation>precisa do laboratório e não funciona em um navegador.</translation>
    </message>
    <message>
        <source>%1 has several sound tracks. Rehearse the study in the studio, and choose one.</source>
        <translation>%1 tem várias faixas de som. Ensaie o estudo no estúdio e escolha uma.</translation>
    </message>
    <message>
        <source>cannot be opened to a link.</source>
        <translation>não pode ser aberto por um link.</translation>
    </message>
    <message>
        <source>the library has no two sounds to ask about</source>
        <translation>a biblioteca não tem dois sons sobre os quais perguntar</translation>
    </message>
    <message>
        <source>your walls make a path of %1 rooms, so the curve of %2 is stretched over it</source>
        <translation>suas paredes formam um caminho de %1 salas, então a curva de %2 é esticada sobre ele</translation>
    </message>
    <message>
        <source>Way %1</source>
        <translation>Caminho %1</translation>
    </message>
    <message>
        <source>a house has from 1 to %1 storeys above ground, not %2</source>
        <translation>uma casa tem de 1 a %1 andares acima do solo, não %2</translation>
    </message>
    <message>
        <source>a brief can wish for at most %1 rooms</source>
        <translation>é possível pedir no máximo %1 salas</translation>
    </message>
    <message>
        <source>to keep the walls, the map needs a way from its start to its objective</source>
        <translation>para manter as paredes, o mapa precisa de um caminho do início ao objetivo</translation>
    </message>
    <message>
        <source>the classic engine knows no storeys, wishes or events</source>
        <translation>o motor clássico não aceita andares, pedidos nem eventos</translation>
    </message>
    <message>
        <source>has no level called %1. Its levels are %2</source>
        <translation>não tem nível chamado %1. Seus níveis são %2</translation>
    </message>
    <message>
        <source>has no layer called %1. Its layers are %2</source>
        <translation>não tem camada chamada %1. Suas camadas são %2</translation>
    </message>
    <message>
        <source>no piece of its floor has the %1 tiles of a room</source>
        <translation>nenhuma parte do piso tem os %1 ladrilhos de uma sala</translation>
    </message>
    <message>
        <source>the map has no floor. Say which layer or which tiles are the floor</source>
        <translation>o mapa não tem piso. Indique qual camada ou quais ladrilhos são o piso</translation>
    </message>
    <message>
        <source>the map has more than %1 rooms or %2 doors</source>
        <translation>o mapa tem mais de %1 salas ou %2 portas</translation>
    </message>
    <message>
        <source>the map marks no start, so a room at one end was chosen</source>
        <translation>o mapa não marca o início, por isso foi escolhida uma sala numa das pontas</translation>
    </message>
    <message>
        <source>the map marks no objective, so the furthest room was chosen</source>
        <translation>o mapa não marca o objetivo, por isso foi escolhida a sala mais distante</translation>
    </message>
    <message>
        <source>doors that join no two rooms are left out: %1</source>
        <translation>portas omitidas por não ligarem duas salas: %1</translation>
    </message>
    <message>
        <source>stairs that do not lie between two rooms, one above the other, are left out: %1</source>
        <translation>escadas omitidas por não ficarem entre duas salas, uma sobre a outra: %1</translation>
    </message>
    <message>
        <source>objects that are in no room are left out: %1</source>
        <translation>objetos omitidos por não estarem em nenhuma sala: %1</translation>
    </message>
    <message>
        <source>locks with no key of their name are left open: %1</source>
        <translation>fechaduras que ficam abertas por não haver chave com seu nome: %1</translation>
    </message>
    <message>
        <source>of the project&apos;s %1 levels, this is %2</source>
        <translation>dos %1 níveis do projeto, este é %2</translation>
    </message>
    <message>
        <source>The whole world</source>
        <translation>O mundo inteiro</translation>
    </message>
    <message>
        <source>the project has no levels</source>
        <translation>o projeto não tem níveis</translation>
    </message>
    <message>
        <source>the level&apos;s file %1 is missing</source>
        <translation>falta o arquivo %1 do nível</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>Valor %1</translation>
    </message>
    <message>
        <source>the tileset %1 is missing</source>
        <translation>falta o conjunto de ladrilhos %1</translation>
    </message>
    <message>
        <source>%1, tile %2</source>
        <translation>%1, ladrilho %2</translation>
    </message>
    <message>
        <source>the map has no floor in its layer &quot;Floor&quot;</source>
        <translation>o mapa não tem piso na camada “Floor”</translation>
    </message>
    <message>
        <source>the map does not hold its tension rule, and the usual rule gives other tensions than those in it</source>
        <translation>o mapa não contém sua regra de tensão, e a regra usual dá tensões diferentes das que estão nele</translation>
    </message>
    <message>
        <source>its tiles are not valid base64</source>
        <translation>seus ladrilhos não são base64 válido</translation>
    </message>
    <message>
        <source>its %1 data is damaged, or holds more than its %2 tiles</source>
        <translation>seus dados %1 estão danificados ou contêm mais que seus %2 ladrilhos</translation>
    </message>
    <message>
        <source>the compression %1 is not supported</source>
        <translation>a compressão %1 não é suportada</translation>
    </message>
    <message>
        <source>%1 is not the number of a tile</source>
        <translation>%1 não é o número de um ladrilho</translation>
    </message>
    <message>
        <source>the encoding %1 is not supported</source>
        <translation>a codificação %1 não é suportada</translation>
    </message>
    <message>
        <source>it holds %1 tiles, where width times height is %2</source>
        <translation>contém %1 ladrilhos, enquanto largura vezes altura dá %2</translation>
    </message>
    <message>
        <source>the map spans %1 by %2 tiles, and a level has at most %3 a side</source>
        <translation>o mapa mede %1 por %2 ladrilhos, e um nível tem no máximo %3 de lado</translation>
    </message>
    <message>
        <source>the map has %1 storeys, and a level has at most %2 and a cellar</source>
        <translation>o mapa tem %1 andares, e um nível tem no máximo %2 e um porão</translation>
    </message>
    <message>
        <source>its storeys have more than %1 tiles together</source>
        <translation>seus andares têm, juntos, mais de %1 ladrilhos</translation>
    </message>
    <message>
        <source>its layers have more than %1 tiles together</source>
        <translation>suas camadas têm, juntas, mais de %1 ladrilhos</translation>
    </message>
    <message>
        <source>has more than %1 objects and kinds of tile</source>
        <translation>tem mais de %1 objetos e tipos de ladrilho</translation>
    </message>
    <message>
        <source>has more than %1 layers</source>
        <translation>tem mais de %1 camadas</translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MiB with the files that it refers to</source>
        <translation>ultrapassa o limite de %1 MiB com os arquivos a que se refere</translation>
    </message>
    <message>
        <source>not valid XML: %1</source>
        <translation>XML inválido: %1</translation>
    </message>
    <message>
        <source>holds %1, where Tiled&apos;s %2 is expected</source>
        <translation>contém %1, onde se espera %2 do Tiled</translation>
    </message>
    <message>
        <source>%1 must be a number, not %2</source>
        <translation>%1 deve ser um número, não %2</translation>
    </message>
    <message>
        <source>layer %1: %2</source>
        <translation>camada %1: %2</translation>
    </message>
    <message>
        <source>Unnamed objects</source>
        <translation>Objetos sem nome</translation>
    </message>
    <message>
        <source>%1 is not a point</source>
        <translation>%1 não é um ponto</translation>
    </message>
    <message>
        <source>the map&apos;s orientation is %1, and only an orthogonal map can be imported</source>
        <translation>a orientação do mapa é %1, e só um mapa ortogonal pode ser importado</translation>
    </message>
    <message>
        <source>the map is infinite and has no tiles, so it has no floor</source>
        <translation>o mapa é infinito e não tem ladrilhos, portanto não tem piso</translation>
    </message>
    <message>
        <source>the map is infinite, and its tiles span %1 by %2, where a level has at most %3 a side</source>
        <translation>o mapa é infinito, e seus ladrilhos medem %1 por %2, enquanto um nível tem no máximo %3 de lado</translation>
    </message>
    <message>
        <source>the tileset of tile %1 is missing</source>
        <translation>falta o conjunto do ladrilho %1</translation>
    </message>
    <message>
        <source>the template %1 is missing</source>
        <translation>falta o modelo %1</translation>
    </message>
    <message>
        <source>Stairs up</source>
        <translation>Escada sobe</translation>
    </message>
    <message>
        <source>Stairs down</source>
        <translation>Escada desce</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Térreo</translation>
    </message>
    <message>
        <source>Upper %1</source>
        <translation>%1º andar</translation>
    </message>
    <message>
        <source>no house with these storeys and this path was found on this plot</source>
        <translation>nenhuma casa com esses andares e esse caminho foi encontrada neste terreno</translation>
    </message>
    <message>
        <source>the path has %1 rooms, so %2 goes off the path</source>
        <translation>o caminho tem %1 salas, então %2 fica fora dele</translation>
    </message>
    <message>
        <source>two wishes are for the same room, so %1 goes off the path</source>
        <translation>dois pedidos são para a mesma sala, então %1 fica fora do caminho</translation>
    </message>
    <message>
        <source>%1 asks for an event (%2) that only the horror palette has</source>
        <translation>%1 pede um evento (%2) que só a paleta de terror tem</translation>
    </message>
    <message>
        <source>%1 is the start, so it cannot be behind a locked door</source>
        <translation>%1 é o início, então não pode ficar atrás de uma porta trancada</translation>
    </message>
    <message>
        <source>key %1 cannot lie in both %2 and %3</source>
        <translation>a chave %1 não pode estar em dois lugares: %2 e %3</translation>
    </message>
    <message>
        <source>key %1 in %2 lies behind its own door, at %3</source>
        <translation>a chave %1 (%2) fica atrás da própria porta (%3)</translation>
    </message>
    <message>
        <source>%1 holds key %2, and cannot be entered without it</source>
        <translation>%1 guarda a chave %2, e não se entra ali sem ela</translation>
    </message>
    <message>
        <source>%1 and %2 are %3 storeys apart, and the path climbs one storey from room to room</source>
        <translation>%1 e %2 estão a %3 andares de distância, e o caminho sobe um andar de uma sala para outra</translation>
    </message>
    <message>
        <source>the curve has no two free rooms to fetch key %1 from %2 before its door</source>
        <translation>a curva não tem duas salas livres antes da porta para buscar a chave %1: %2</translation>
    </message>
    <message>
        <source>the curve, the storeys and the rooms off the path need %1 rooms, and the house may have only %2</source>
        <translation>a curva, os andares e as salas fora do caminho precisam de %1 salas, e a casa só pode ter %2</translation>
    </message>
    <message>
        <source>%1 is locked as another room</source>
        <translation>%1 está travada como outra sala</translation>
    </message>
    <message>
        <source>%1 does not have the size that you wished</source>
        <translation>%1 não tem o tamanho pedido</translation>
    </message>
    <message>
        <source>%1 is not on the storey that you wished</source>
        <translation>%1 não está no andar pedido</translation>
    </message>
    <message>
        <source>%1 does not hold key %2</source>
        <translation>%1 não guarda a chave %2</translation>
    </message>
    <message>
        <source>%1 has no door for key %2</source>
        <translation>%1 não tem porta para a chave %2</translation>
    </message>
    <message>
        <source>room %1</source>
        <translation>sala %1</translation>
    </message>
    <message>
        <source>room %1 (%2)</source>
        <translation>sala %1 (%2)</translation>
    </message>
    <message>
        <source>a room off the path</source>
        <translation>uma sala fora do caminho</translation>
    </message>
    <message>
        <source>the room off the path (%1)</source>
        <translation>a sala fora do caminho (%1)</translation>
    </message>
    <message>
        <source>the house has no place for %1</source>
        <translation>a casa não tem lugar para %1</translation>
    </message>
    <message>
        <source>%1 lacks its event (%2)</source>
        <translation>%1 está sem o seu evento (%2)</translation>
    </message>
    <message>
        <source>no house of at most %1 rooms was found; the nearest has %2</source>
        <translation>nenhuma casa com até %1 salas foi encontrada; a mais próxima tem %2</translation>
    </message>
    <message>
        <source>the house lacks a storey (%1)</source>
        <translation>falta um andar à casa (%1)</translation>
    </message>
    <message>
        <source>%1 has fewer than %2 tiles</source>
        <translation>%1 tem menos de %2 ladrilhos</translation>
    </message>
    <message>
        <source>%1 is not one piece</source>
        <translation>%1 não é uma peça só</translation>
    </message>
    <message>
        <source>%1 cannot be reached</source>
        <translation>%1 não pode ser alcançada</translation>
    </message>
    <message>
        <source>the stairs up from %1 block a way</source>
        <translation>a escada que sobe de %1 bloqueia um caminho</translation>
    </message>
    <message>
        <source>Foyer</source>
        <translation>Saguão</translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation>Corredor</translation>
    </message>
    <message>
        <source>Anteroom</source>
        <translation>Antessala</translation>
    </message>
    <message>
        <source>Landing</source>
        <translation>Patamar</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galeria</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Escritório</translation>
    </message>
    <message>
        <source>Drawing room</source>
        <translation>Sala de estar</translation>
    </message>
    <message>
        <source>Dining room</source>
        <translation>Sala de jantar</translation>
    </message>
    <message>
        <source>Ballroom</source>
        <translation>Salão de baile</translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation>Cozinha</translation>
    </message>
    <message>
        <source>Pantry</source>
        <translation>Despensa</translation>
    </message>
    <message>
        <source>Chapel</source>
        <translation>Capela</translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation>Quarto</translation>
    </message>
    <message>
        <source>Nursery</source>
        <translation>Quarto infantil</translation>
    </message>
    <message>
        <source>Closet</source>
        <translation>Closet</translation>
    </message>
    <message>
        <source>Attic</source>
        <translation>Sótão</translation>
    </message>
    <message>
        <source>Cellar</source>
        <translation>Porão</translation>
    </message>
    <message>
        <source>Wine cellar</source>
        <translation>Adega</translation>
    </message>
    <message>
        <source>Crypt</source>
        <translation>Cripta</translation>
    </message>
    <message>
        <source>room %1 (id %2)</source>
        <translation>sala %1 (id %2)</translation>
    </message>
    <message>
        <source>a kind of room needs a name of its own</source>
        <translation>um tipo de sala precisa de um nome próprio</translation>
    </message>
    <message>
        <source>two kinds of room are called %1</source>
        <translation>dois tipos de sala se chamam %1</translation>
    </message>
    <message>
        <source>cannot hold the picture %1, whose path is not UTF-8</source>
        <translation>não pode guardar a imagem %1, cujo caminho não é UTF-8</translation>
    </message>
    <message>
        <source>must hold the ground floor, which has the number 0</source>
        <translation>precisa conter o térreo, que tem o número 0</translation>
    </message>
    <message>
        <source>the storeys must be in order, lowest first, with none left out</source>
        <translation>os andares precisam estar em ordem, de baixo para cima, sem faltar nenhum</translation>
    </message>
    <message>
        <source>the room with id %1 is on two storeys</source>
        <translation>a sala com id %1 está em dois andares</translation>
    </message>
    <message>
        <source>must be a tile, as [x, y, storey]</source>
        <translation>precisa ser um ladrilho, como [x, y, andar]</translation>
    </message>
    <message>
        <source>the stairs do not join two rooms on neighbouring storeys</source>
        <translation>a escada não liga duas salas de andares vizinhos</translation>
    </message>
    <message>
        <source>the stairs do not line up, or do not lie within their two rooms</source>
        <translation>a escada não se alinha ou não fica dentro das suas duas salas</translation>
    </message>
    <message>
        <source>Ground floor</source>
        <translation>Térreo</translation>
    </message>
    <message>
        <source>Upper floor %1</source>
        <translation>%1º andar</translation>
    </message>
    <message>
        <source>Sanctuary</source>
        <translation>Santuário</translation>
    </message>
    <message>
        <source>Whisper</source>
        <translation>Sussurro</translation>
    </message>
    <message>
        <source>Steps overhead</source>
        <translation>Passos acima</translation>
    </message>
    <message>
        <source>Failing light</source>
        <translation>Luz que falha</translation>
    </message>
    <message>
        <source>Slamming door</source>
        <translation>Porta que bate</translation>
    </message>
    <message>
        <source>Vanishing figure</source>
        <translation>Vulto que some</translation>
    </message>
    <message>
        <source>Stinger</source>
        <translation>Stinger</translation>
    </message>
    <message>
        <source>Safe room</source>
        <translation>Sala segura</translation>
    </message>
    <message>
        <source>Chase</source>
        <translation>Perseguição</translation>
    </message>
    <message>
        <source>must be the id of a room that the player can reach</source>
        <translation>deve ser o id de uma sala que o jogador consegue alcançar</translation>
    </message>
    <message>
        <source>no way leads from the start to that room</source>
        <translation>nenhum caminho leva do início a essa sala</translation>
    </message>
    <message>
        <source>Beds</source>
        <translation>Ambiências</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fontes</translation>
    </message>
    <message>
        <source>Stingers</source>
        <translation>Stingers</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Cômodo %1</translation>
    </message>
    <message>
        <source>Frisson&apos;s mix</source>
        <translation>Mixagem do Frisson</translation>
    </message>
    <message>
        <source>cannot be written: a stem holds at most three hours</source>
        <translation>não pode ser gravado: um stem comporta no máximo três horas</translation>
    </message>
    <message>
        <source>The room is locked, so it keeps its sounds.</source>
        <translation>A sala está travada, por isso mantém seus sons.</translation>
    </message>
    <message>
        <source>The room has no bed.</source>
        <translation>A sala não tem cama sonora.</translation>
    </message>
    <message>
        <source>The level has only beds until its sounds are chosen again.</source>
        <translation>O nível só tem camas até que seus sons sejam escolhidos de novo.</translation>
    </message>
    <message>
        <source>Details need at least two short one-shots among the chosen sounds.</source>
        <translation>Os detalhes precisam de pelo menos dois one-shots curtos entre os sons escolhidos.</translation>
    </message>
    <message>
        <source>No one-shots suit the room and its tension.</source>
        <translation>Nenhum one-shot combina com a sala e sua tensão.</translation>
    </message>
    <message>
        <source>None of the chosen sounds is a loop of something that stands in a room, such as a clock or a fire.</source>
        <translation>Nenhum dos sons escolhidos é um loop de algo que fica em uma sala, como um relógio ou uma lareira.</translation>
    </message>
    <message>
        <source>No source suits the room, or a neighbour has one already.</source>
        <translation>Nenhuma fonte combina com a sala, ou uma sala vizinha já tem uma.</translation>
    </message>
    <message>
        <source>None of the chosen sounds is a stinger or a tense one-shot.</source>
        <translation>Nenhum dos sons escolhidos é um stinger ou um one-shot tenso.</translation>
    </message>
    <message>
        <source>Stingers are kept for the strongest events, in one room of four at most.</source>
        <translation>Os stingers ficam para os eventos mais fortes, em no máximo uma a cada quatro salas.</translation>
    </message>
    <message>
        <source>Sounds are given to rooms at random.</source>
        <translation>Os sons são distribuídos pelas salas ao acaso.</translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by tension.</source>
        <translation>A tensão da sala é %1, e este som é o %2º de %3 em sua camada por tensão.</translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by arousal.</source>
        <translation>A tensão da sala é %1, e este som é o %2º de %3 em sua camada por ativação.</translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by valence.</source>
        <translation>A tensão da sala é %1, e este som é o %2º de %3 em sua camada por valência.</translation>
    </message>
    <message>
        <source>It plays when the player takes the key.</source>
        <translation>Ele toca quando o jogador pega a chave.</translation>
    </message>
    <message>
        <source>It plays when a monster sees the player.</source>
        <translation>Ele toca quando um monstro vê o jogador.</translation>
    </message>
    <message>
        <source>It plays on the event %1.</source>
        <translation>Ele toca no evento %1.</translation>
    </message>
    <message>
        <source>It plays when the player enters.</source>
        <translation>Ele toca quando o jogador entra.</translation>
    </message>
    <message>
        <source>It is heard from behind a wall.</source>
        <translation>Ele é ouvido por trás de uma parede.</translation>
    </message>
    <message>
        <source>Only this part of the long recording loops, and the score is that of the part.</source>
        <translation>Só esta parte da gravação longa se repete, e a pontuação é a dessa parte.</translation>
    </message>
    <message>
        <source>You chose this sound, so it stays.</source>
        <translation>Você escolheu este som, por isso ele fica.</translation>
    </message>
    <message>
        <source>It was chosen earlier, from other sounds than the present ones.</source>
        <translation>Ele foi escolhido antes, entre outros sons que não os atuais.</translation>
    </message>
    <message>
        <source>It suits such a room: %1.</source>
        <translation>Ele combina com uma sala assim: %1.</translation>
    </message>
    <message>
        <source>a layer of a room holds at most %1 sounds</source>
        <translation>uma camada de uma sala comporta no máximo %1 sons</translation>
    </message>
    <message>
        <source>must not end before it starts</source>
        <translation>não pode terminar antes de começar</translation>
    </message>
    <message>
        <source>is too long for an impulse response, which has at most %1 s</source>
        <translation>é longo demais para uma resposta ao impulso, que tem no máximo %1 s</translation>
    </message>
    <message>
        <source>is silent, and so is no impulse response</source>
        <translation>é silencioso e, portanto, não é uma resposta ao impulso</translation>
    </message>
    <message>
        <source>%1 has no closing quotation mark</source>
        <translation>%1 não tem aspas de fechamento</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Saturação</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inverter</translation>
    </message>
    <message>
        <source>Varispeed</source>
        <translation>Varispeed</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Esticar</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Distorção</translation>
    </message>
    <message>
        <source>Convolution</source>
        <translation>Convolução</translation>
    </message>
    <message>
        <source>a chain may make a sound at most %1 times longer or shorter</source>
        <translation>uma cadeia pode tornar um som no máximo %1 vezes mais longo ou mais curto</translation>
    </message>
    <message>
        <source>a convolution needs an impulse response, as in %1</source>
        <translation>uma convolução precisa de uma resposta ao impulso, como em %1</translation>
    </message>
    <message>
        <source>%1 is no effect. Put a file with spaces in quotes, as in %2</source>
        <translation>%1 não é um efeito. Ponha entre aspas um arquivo com espaços, como em %2</translation>
    </message>
    <message>
        <source>a preset needs a name of one line, and of at most %1 bytes</source>
        <translation>uma predefinição precisa de um nome de uma linha, com no máximo %1 bytes</translation>
    </message>
    <message>
        <source>a preset needs at least one effect</source>
        <translation>uma predefinição precisa de pelo menos um efeito</translation>
    </message>
    <message>
        <source>Ghost</source>
        <translation>Fantasma</translation>
    </message>
    <message>
        <source>The reverb comes before the sound. For voices and knocks.</source>
        <translation>A reverberação vem antes do som. Para vozes e batidas.</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Crescendo</translation>
    </message>
    <message>
        <source>Turns a hit into a rise that ends at its peak.</source>
        <translation>Transforma um golpe em uma subida que termina no pico.</translation>
    </message>
    <message>
        <source>An octave down, and growling. For animals and breath.</source>
        <translation>Uma oitava abaixo, e rosnando. Para animais e respiração.</translation>
    </message>
    <message>
        <source>Demon</source>
        <translation>Demônio</translation>
    </message>
    <message>
        <source>A deep, doubled voice that keeps its pace.</source>
        <translation>Uma voz grave e dobrada que mantém o ritmo.</translation>
    </message>
    <message>
        <source>Abyss</source>
        <translation>Abismo</translation>
    </message>
    <message>
        <source>Two octaves down in a vast space. Makes small things huge.</source>
        <translation>Duas oitavas abaixo em um espaço vasto. Torna enormes as coisas pequenas.</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Congelado</translation>
    </message>
    <message>
        <source>Draws a short sound out into a drone.</source>
        <translation>Estica um som curto até virar um drone.</translation>
    </message>
    <message>
        <source>Shriek</source>
        <translation>Guincho</translation>
    </message>
    <message>
        <source>Higher and harsher. For stingers.</source>
        <translation>Mais agudo e áspero. Para stingers.</translation>
    </message>
    <message>
        <source>Behind the wall</source>
        <translation>Atrás da parede</translation>
    </message>
    <message>
        <source>Muffled, as if from the next room.</source>
        <translation>Abafado, como se viesse da sala ao lado.</translation>
    </message>
    <message>
        <source>A long, dark reverb between stone walls.</source>
        <translation>Uma reverberação longa e escura entre paredes de pedra.</translation>
    </message>
    <message>
        <source>Broken radio</source>
        <translation>Rádio quebrado</translation>
    </message>
    <message>
        <source>Thin, overdriven and drifting.</source>
        <translation>Fino, saturado e oscilante.</translation>
    </message>
    <message>
        <source>Warped tape</source>
        <translation>Fita deformada</translation>
    </message>
    <message>
        <source>Slow and out of tune. For music boxes and songs.</source>
        <translation>Lento e desafinado. Para caixas de música e canções.</translation>
    </message>
    <message>
        <source>%1 is the name of a built-in preset</source>
        <translation>%1 é o nome de uma predefinição embutida</translation>
    </message>
    <message>
        <source>%1 is not one of your own presets</source>
        <translation>%1 não é uma das suas predefinições</translation>
    </message>
    <message>
        <source>is too long: a reverse that follows another effect takes at most %1 s at this sample rate. Cut a shorter region</source>
        <translation>é longo demais: uma inversão após outro efeito aceita no máximo %1 s nesta taxa de amostragem. Corte uma região mais curta</translation>
    </message>
    <message>
        <source>is the original, which is never changed</source>
        <translation>é o original, que nunca é alterado</translation>
    </message>
    <message>
        <source>ends before %1 s</source>
        <translation>termina antes de %1 s</translation>
    </message>
    <message>
        <source>has no sound between %1 and %2 s</source>
        <translation>não tem som entre %1 e %2 s</translation>
    </message>
    <message>
        <source>is a sound of the library, which a copy must not replace. Choose another folder</source>
        <translation>é um som da biblioteca, que uma cópia não pode substituir. Escolha outra pasta</translation>
    </message>
    <message>
        <source>holds another collection, with %1. Choose another folder</source>
        <translation>contém outra coleção, com %1. Escolha outra pasta</translation>
    </message>
    <message>
        <source>there is no sound to collect</source>
        <translation>não há som para reunir</translation>
    </message>
    <message>
        <source>is missing, or is not the sound that was collected</source>
        <translation>está faltando, ou não é o som que foi reunido</translation>
    </message>
    <message>
        <source>has no category, so its copy keeps its name</source>
        <translation>não tem categoria, por isso a cópia mantém o nome</translation>
    </message>
    <message>
        <source>cannot take tags in its own format, so its copy is a WAV file</source>
        <translation>não aceita tags no próprio formato, por isso a cópia é um arquivo WAV</translation>
    </message>
    <message>
        <source>a region needs a name, and an end after its start</source>
        <translation>uma região precisa de um nome e de um fim após o início</translation>
    </message>
    <message>
        <source>is not in the library. Add it before naming a region of it</source>
        <translation>não está na biblioteca. Adicione o arquivo antes de nomear uma região dele</translation>
    </message>
    <message>
        <source>has this region already, as %1</source>
        <translation>já tem esta região, como %1</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>não pode estar vazio</translation>
    </message>
    <message>
        <source>must be an x and 16 hexadecimal digits</source>
        <translation>deve ser um x e 16 dígitos hexadecimais</translation>
    </message>
    <message>
        <source>must be the name of a file in the same folder</source>
        <translation>deve ser o nome de um arquivo na mesma pasta</translation>
    </message>
    <message>
        <source>is listed twice</source>
        <translation>aparece duas vezes</translation>
    </message>
    <message>
        <source>has appeared since the work began, and is left as it is</source>
        <translation>surgiu depois do início do trabalho e fica como está</translation>
    </message>
    <message>
        <source>cannot be read as a set of HRTFs</source>
        <translation>não pode ser lido como um conjunto de HRTFs</translation>
    </message>
    <message>
        <source>%1. Sounds are placed left and right only.</source>
        <translation>%1. Os sons são posicionados apenas à esquerda e à direita.</translation>
    </message>
    <message>
        <source>water</source>
        <translation>água</translation>
    </message>
    <message>
        <source>wood</source>
        <translation>madeira</translation>
    </message>
    <message>
        <source>knocking</source>
        <translation>batidas</translation>
    </message>
    <message>
        <source>footsteps</source>
        <translation>passos</translation>
    </message>
    <message>
        <source>metal</source>
        <translation>metal</translation>
    </message>
    <message>
        <source>stone</source>
        <translation>pedra</translation>
    </message>
    <message>
        <source>glass</source>
        <translation>vidro</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>papel</translation>
    </message>
    <message>
        <source>clocks</source>
        <translation>relógios</translation>
    </message>
    <message>
        <source>fire</source>
        <translation>fogo</translation>
    </message>
    <message>
        <source>pipes</source>
        <translation>canos</translation>
    </message>
    <message>
        <source>electricity</source>
        <translation>eletricidade</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>vento</translation>
    </message>
    <message>
        <source>bells</source>
        <translation>sinos</translation>
    </message>
    <message>
        <source>toys</source>
        <translation>brinquedos</translation>
    </message>
    <message>
        <source>vermin</source>
        <translation>pragas</translation>
    </message>
    <message>
        <source>wings</source>
        <translation>asas</translation>
    </message>
    <message>
        <source>voices</source>
        <translation>vozes</translation>
    </message>
    <message>
        <source>creatures</source>
        <translation>criaturas</translation>
    </message>
    <message>
        <source>the world outside</source>
        <translation>o mundo lá fora</translation>
    </message>
    <message>
        <source>in Godot, enable Frisson under Project Settings &gt; Plugins, and then reimport %1</source>
        <translation>no Godot, ative o Frisson em Configurações do Projeto &gt; Plugins e depois reimporte %1</translation>
    </message>
    <message>
        <source>has no column %1</source>
        <translation>não tem a coluna %1</translation>
    </message>
    <message>
        <source>this is not version 1 of a recorded run</source>
        <translation>esta não é a versão 1 de uma partida gravada</translation>
    </message>
    <message>
        <source>the time goes back, or is over 12 hours from the start</source>
        <translation>o tempo volta atrás ou passa de 12 horas desde o início</translation>
    </message>
    <message>
        <source>most of this run lies outside the rooms. Open the level that was played first</source>
        <translation>a maior parte desta partida fica fora dos cômodos. Abra primeiro o nível que foi jogado</translation>
    </message>
    <message>
        <source>the time must be in seconds</source>
        <translation>o tempo deve estar em segundos</translation>
    </message>
</context>
<context>
    <name>files</name>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Videos and sounds</source>
        <translation>Vídeos e sons</translation>
    </message>
    <message>
        <source>Folders (*)</source>
        <translation>Pastas (*)</translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation>Nova pasta:</translation>
    </message>
    <message>
        <source>Choose another name or folder.</source>
        <translation>Escolha outro nome ou outra pasta.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::AdvancedDialog</name>
    <message>
        <source>Quality: whole houses, exact path</source>
        <translation>Qualidade: casas inteiras, caminho exato</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>Tension rule</source>
        <translation>Regra de tensão</translation>
    </message>
    <message>
        <source>A &amp;monster adds</source>
        <translation>Um &amp;monstro soma</translation>
    </message>
    <message>
        <source>A &amp;room without one takes</source>
        <translation>Uma &amp;sala sem ele tira</translation>
    </message>
    <message>
        <source>A &amp;light takes a further</source>
        <translation>Uma &amp;luz tira mais</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Busca</translation>
    </message>
    <message>
        <source>&amp;Engine</source>
        <translation>M&amp;otor</translation>
    </message>
    <message>
        <source>Plot width</source>
        <translation>Largura do terreno</translation>
    </message>
    <message>
        <source>Plot height</source>
        <translation>Altura do terreno</translation>
    </message>
    <message>
        <source>by</source>
        <translation>por</translation>
    </message>
    <message>
        <source>tiles</source>
        <translation>ladrilhos</translation>
    </message>
    <message>
        <source>The classic search often finds a shorter path than the curve asks for.</source>
        <translation>A busca clássica costuma achar um caminho mais curto do que a curva pede.</translation>
    </message>
    <message>
        <source>This cannot be built: %1.</source>
        <translation>Não é possível construir isto: %1.</translation>
    </message>
    <message>
        <source>a &amp;plot of</source>
        <translation>um &amp;terreno de</translation>
    </message>
    <message>
        <source>Keep within</source>
        <translation>Limitar a</translation>
    </message>
    <message>
        <source>Classic: a genetic algorithm (Lopes, 2017)</source>
        <translation>Clássico: um algoritmo genético (Lopes, 2017)</translation>
    </message>
</context>
<context>
    <name>frisson::studio::AlignmentPanel</name>
    <message>
        <source>This cannot be played</source>
        <translation>Não é possível reproduzir isto</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproduzir ou pausar</translation>
    </message>
    <message>
        <source>Screen recording</source>
        <translation>Gravação de tela</translation>
    </message>
    <message>
        <source>By clock</source>
        <translation>Por relógio</translation>
    </message>
    <message>
        <source>Put it where its own date says</source>
        <translation>Colocá-lo onde a própria data indica</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Alinhar</translation>
    </message>
    <message>
        <source>By markers</source>
        <translation>Por marcadores</translation>
    </message>
    <message>
        <source>Match its markers to those of the other files, and to flashes in the picture</source>
        <translation>Casar os marcadores com os dos outros arquivos e com clarões na imagem</translation>
    </message>
    <message>
        <source>This frame shows…</source>
        <translation>Este quadro mostra…</translation>
    </message>
    <message>
        <source>Say which event is on screen. A second one, far from the first, also sets the drift.</source>
        <translation>Diga qual evento está na tela. Um segundo, longe do primeiro, também define a deriva.</translation>
    </message>
    <message>
        <source>It begins with the video</source>
        <translation>Começa com o vídeo</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>The time in the video at which the file begins</source>
        <translation>O tempo do vídeo em que o arquivo começa</translation>
    </message>
    <message>
        <source> ppm</source>
        <translation> ppm</translation>
    </message>
    <message>
        <source>How much faster the video&apos;s clock runs, in parts per million. 100 is 0.36 s in an hour.</source>
        <translation>Quanto o relógio do vídeo corre mais rápido, em partes por milhão. 100 são 0,36 s por hora.</translation>
    </message>
    <message>
        <source>Begins at</source>
        <translation>Começa em</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Gravação %1</translation>
    </message>
    <message>
        <source>No screen recording</source>
        <translation>Sem gravação de tela</translation>
    </message>
    <message>
        <source>This participant has none yet.</source>
        <translation>Este participante ainda não tem nenhuma.</translation>
    </message>
    <message>
        <source>%1 (not aligned)</source>
        <translation>%1 (não alinhado)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, %2 into %3</source>
        <translation>%1, aos %2 de %3</translation>
    </message>
    <message>
        <source>There is no marker to choose. Move the file by the time at which it begins.</source>
        <translation>Não há marcador para escolher. Mova o arquivo pelo tempo em que ele começa.</translation>
    </message>
    <message>
        <source>Align by This Frame</source>
        <translation>Alinhar por este quadro</translation>
    </message>
    <message>
        <source>This is the first frame that shows</source>
        <translation>Este é o primeiro quadro que mostra</translation>
    </message>
</context>
<context>
    <name>frisson::studio::AnnotateWorkspace</name>
    <message>
        <source>&amp;New Study…</source>
        <translation>&amp;Novo estudo…</translation>
    </message>
    <message>
        <source>&amp;Open a Study…</source>
        <translation>&amp;Abrir estudo…</translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation>Abrir estudo</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Avaliar</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisão</translation>
    </message>
    <message>
        <source>Knob</source>
        <translation>Dial</translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation>Minhas anotações</translation>
    </message>
    <message>
        <source>&amp;Annotate a Video…</source>
        <translation>Anotar um &amp;vídeo…</translation>
    </message>
    <message>
        <source>&amp;Recent Studies</source>
        <translation>Estudos re&amp;centes</translation>
    </message>
    <message>
        <source>&amp;Import Traces or Events…</source>
        <translation>&amp;Importar traçados ou eventos…</translation>
    </message>
    <message>
        <source>&amp;Export All Tables…</source>
        <translation>&amp;Exportar todas as tabelas…</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Revisão</translation>
    </message>
    <message>
        <source>Working on the study</source>
        <translation>Processando o estudo</translation>
    </message>
    <message>
        <source>Comparing traces</source>
        <translation>Comparando traçados</translation>
    </message>
    <message>
        <source>%1 holds no study, no videos and no traces.</source>
        <translation>%1 não contém estudo, vídeos nem traçados.</translation>
    </message>
    <message>
        <source>The first of these is open. To rate several in a row, make a study of them.</source>
        <translation>O primeiro deles está aberto. Para avaliar vários em sequência, crie um estudo com eles.</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Ao avaliar</translation>
    </message>
    <message>
        <source>Space, or the knob&apos;s button</source>
        <translation>Espaço, ou o botão do dial</translation>
    </message>
    <message>
        <source>Start or pause</source>
        <translation>Iniciar ou pausar</translation>
    </message>
    <message>
        <source>Wheel, arrows, A and Z</source>
        <translation>Roda, setas, A e Z</translation>
    </message>
    <message>
        <source>More or less</source>
        <translation>Mais ou menos</translation>
    </message>
    <message>
        <source>Drag the knob round</source>
        <translation>Girar o dial com o mouse</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>O mesmo</translation>
    </message>
    <message>
        <source>Drag over the trace</source>
        <translation>Arrastar sobre o traçado</translation>
    </message>
    <message>
        <source>Set the level of a bounded scale</source>
        <translation>Definir o nível numa escala limitada</translation>
    </message>
    <message>
        <source>On the plot in Review</source>
        <translation>No gráfico de Revisão</translation>
    </message>
    <message>
        <source>Click, drag, Left, Right</source>
        <translation>Clique, arrastar, ←, →</translation>
    </message>
    <message>
        <source>Seek, by a tenth of a second with Shift</source>
        <translation>Navegar; com Shift, por décimos de segundo</translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation>Page Up, Page Down</translation>
    </message>
    <message>
        <source>Go from marker to marker</source>
        <translation>Ir de marcador em marcador</translation>
    </message>
    <message>
        <source>Wheel, + and -</source>
        <translation>Roda, + e -</translation>
    </message>
    <message>
        <source>Zoom, or pan with Shift</source>
        <translation>Zoom, ou deslocar com Shift</translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation>Anotar</translation>
    </message>
    <message>
        <source>&amp;Participants and Results</source>
        <translation>&amp;Participantes e resultados</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ArousalPage</name>
    <message>
        <source>Pick Track</source>
        <translation>Escolher pista</translation>
    </message>
    <message>
        <source>Draw the arousal of a lap</source>
        <translation>Desenhe a ativação de uma volta</translation>
    </message>
    <message>
        <source>Arousal R&amp;ises</source>
        <translation>Ativação so&amp;be</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Sobe</translation>
    </message>
    <message>
        <source>Arousal &amp;Falls</source>
        <translation>Ativação &amp;desce</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Desce</translation>
    </message>
    <message>
        <source>Arousal Rises, Falls and Rise&amp;s</source>
        <translation>Ativação sobe, desce e &amp;sobe</translation>
    </message>
    <message>
        <source>Rise, fall, rise</source>
        <translation>Sobe, desce, sobe</translation>
    </message>
    <message>
        <source>Use Preset</source>
        <translation>Usar predefinição</translation>
    </message>
    <message>
        <source>Make the selected piece this</source>
        <translation>Trocar a peça selecionada por esta</translation>
    </message>
    <message>
        <source>Change Piece</source>
        <translation>Trocar peça</translation>
    </message>
    <message>
        <source>Add a Pie&amp;ce</source>
        <translation>Adicionar &amp;peça</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>A straight after the selected piece, or after the last</source>
        <translation>Uma reta após a peça selecionada, ou após a última</translation>
    </message>
    <message>
        <source>Add Piece</source>
        <translation>Adicionar peça</translation>
    </message>
    <message>
        <source>Re&amp;move the Piece</source>
        <translation>Re&amp;mover a peça</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Remove Piece</source>
        <translation>Remover peça</translation>
    </message>
    <message>
        <source>That cannot be done: the track would run into itself, or leave no way back to the start.</source>
        <translation>Não é possível: a pista bateria em si mesma ou ficaria sem caminho de volta à largada.</translation>
    </message>
    <message>
        <source>A track can have up to %1 pieces of your own.</source>
        <translation>Uma pista pode ter até %1 peças suas.</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genético</translation>
    </message>
    <message>
        <source>Go-Explore</source>
        <translation>Go-Explore</translation>
    </message>
    <message>
        <source>Random, as a baseline</source>
        <translation>Aleatório, como referência</translation>
    </message>
    <message>
        <source>Designer</source>
        <translation>Projetista</translation>
    </message>
    <message>
        <source>Pieces that it places</source>
        <translation>Peças que ele coloca</translation>
    </message>
    <message>
        <source>Tracks that it tries</source>
        <translation>Pistas que ele testa</translation>
    </message>
    <message>
        <source>The shortest way of straights and curves then closes each track. Its walls are drawn dimmer.</source>
        <translation>Depois, o caminho mais curto de retas e curvas fecha cada pista. Seus muros aparecem mais apagados.</translation>
    </message>
    <message>
        <source>Over three laps of %3, arousal is predicted to go your way %1 of the time, and the model is %2 sure.</source>
        <translation>Em três voltas de %3, prevê-se que a ativação siga sua curva em %1 do tempo, e o modelo tem %2 de certeza.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::BatchTreater</name>
    <message>
        <source>The sounds were not treated.</source>
        <translation>Os sons não foram tratados.</translation>
    </message>
    <message>
        <source>Folder for the Treated Copies</source>
        <translation>Pasta para as cópias tratadas</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln treated sound(s) in %1.</source>
        <translation>
            <numerusform>%Ln som tratado salvo em %1.</numerusform>
            <numerusform>%Ln sons tratados salvos em %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::BrowsePage</name>
    <message>
        <source>Co&amp;llections</source>
        <translation>C&amp;oleções</translation>
    </message>
    <message>
        <source>&amp;More Like This</source>
        <translation>&amp;Mais como este</translation>
    </message>
    <message>
        <source>More like this</source>
        <translation>Parecidos</translation>
    </message>
    <message>
        <source>&amp;Tenser Than This</source>
        <translation>Mais &amp;tensos que este</translation>
    </message>
    <message>
        <source>Tenser</source>
        <translation>Mais tensos</translation>
    </message>
    <message>
        <source>Tenser than this</source>
        <translation>Mais tensos que este</translation>
    </message>
    <message>
        <source>&amp;Calmer Than This</source>
        <translation>Mais &amp;calmos que este</translation>
    </message>
    <message>
        <source>Calmer</source>
        <translation>Mais calmos</translation>
    </message>
    <message>
        <source>Calmer than this</source>
        <translation>Mais calmos que este</translation>
    </message>
    <message>
        <source>&amp;Favourite</source>
        <translation>&amp;Favorito</translation>
    </message>
    <message>
        <source>Edit Ta&amp;gs</source>
        <translation>Editar ta&amp;gs</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Localizar</translation>
    </message>
    <message>
        <source>&amp;Sort By</source>
        <translation>&amp;Ordenar por</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Tensão</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Ativação</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valência</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoritos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s).</source>
        <translation>
            <numerusform>%Ln som.</numerusform>
            <numerusform>%Ln sons.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln sound(s).</source>
        <translation>
            <numerusform>%L1 de %Ln som.</numerusform>
            <numerusform>%L1 de %Ln sons.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 The scores are a first guess until you give some answers under Teach.</source>
        <translation>%1 As pontuações são um primeiro palpite até você dar algumas respostas em Ensinar.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be read</source>
        <translation>
            <numerusform>%Ln arquivo ilegível</numerusform>
            <numerusform>%Ln arquivos ilegíveis</numerusform>
        </translation>
    </message>
    <message>
        <source>You have no favourites yet. Click the star beside a sound to make it one.</source>
        <translation>Você ainda não tem favoritos. Clique na estrela ao lado de um som para favoritá-lo.</translation>
    </message>
    <message>
        <source>No sound passes these filters. Press Esc to clear them.</source>
        <translation>Nenhum som passa por estes filtros. Pressione Esc para limpá-los.</translation>
    </message>
    <message>
        <source>No other sound is like that. Ask for less, or press Esc.</source>
        <translation>Nenhum outro som é assim. Peça menos ou pressione Esc.</translation>
    </message>
    <message numerus="yes">
        <source>The filters under Browse let %Ln sound(s) pass. To give the manors all, cancel and clear them.
A name for this collection:</source>
        <translation>
            <numerusform>Os filtros em Explorar deixam passar %Ln som. Para dar todos às mansões, cancele e limpe os filtros.
Um nome para esta coleção:</numerusform>
            <numerusform>Os filtros em Explorar deixam passar %Ln sons. Para dar todos às mansões, cancele e limpe os filtros.
Um nome para esta coleção:</numerusform>
        </translation>
    </message>
    <message>
        <source>C&amp;orrect the Scores</source>
        <translation>C&amp;orrigir as pontuações</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>More Like a F&amp;ile…</source>
        <translation>Parecidos com um arqu&amp;ivo…</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Find Sounds Like This File</source>
        <translation>Encontrar sons parecidos com este arquivo</translation>
    </message>
    <message>
        <source>No sound fits that. Try other words, or press Esc to clear the filters.</source>
        <translation>Nenhum som corresponde a isso. Tente outras palavras, de preferência em inglês, ou pressione Esc para limpar os filtros.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignDocument</name>
    <message>
        <source>Untitled campaign</source>
        <translation>Campanha sem título</translation>
    </message>
    <message>
        <source>First night</source>
        <translation>Primeira noite</translation>
    </message>
    <message>
        <source>Second night</source>
        <translation>Segunda noite</translation>
    </message>
    <message>
        <source>Last night</source>
        <translation>Última noite</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignPlayer</name>
    <message>
        <source>a run that is ended early does not count, so the same level comes next.</source>
        <translation>uma partida encerrada antes do fim não conta, por isso o mesmo nível vem a seguir.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignWorkspace</name>
    <message>
        <source>Back to &amp;Levels</source>
        <translation>&amp;Voltar a Níveis</translation>
    </message>
    <message>
        <source>The campaign&apos;s arc</source>
        <translation>O arco da campanha</translation>
    </message>
    <message>
        <source>Shape the Arc</source>
        <translation>Moldar o arco</translation>
    </message>
    <message>
        <source>&amp;New Campaign</source>
        <translation>&amp;Nova campanha</translation>
    </message>
    <message>
        <source>Open a Campaign</source>
        <translation>Abrir campanha</translation>
    </message>
    <message>
        <source>Frisson campaigns</source>
        <translation>Campanhas do Frisson</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>&amp;Níveis…</translation>
    </message>
    <message>
        <source>Levels and &amp;glTF Models…</source>
        <translation>Níveis e modelos &amp;glTF…</translation>
    </message>
    <message>
        <source>Levels and &amp;Tiled Maps…</source>
        <translation>Níveis e mapas do &amp;Tiled…</translation>
    </message>
    <message>
        <source>Levels and &amp;Pictures…</source>
        <translation>Níveis e &amp;imagens…</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Jogar</translation>
    </message>
    <message>
        <source>Working on the run</source>
        <translation>Processando a partida</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Save the Campaign</source>
        <translation>Salvar a campanha</translation>
    </message>
    <message>
        <source>campaign</source>
        <translation>campanha</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvo: %1</translation>
    </message>
    <message>
        <source>Name a Folder for the Levels</source>
        <translation>Nomeie uma pasta para os níveis</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ChannelChooser</name>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Onda de pulso</translation>
    </message>
    <message>
        <source>Skin</source>
        <translation>Pele</translation>
    </message>
    <message>
        <source>Its unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Coração</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Choose Channels</source>
        <translation>Escolher canais</translation>
    </message>
    <message>
        <source>As imported</source>
        <translation>Como importado</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Não informada</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ChaptersPanel</name>
    <message>
        <source>Levels</source>
        <translation>Níveis</translation>
    </message>
    <message>
        <source>Adapt to the player</source>
        <translation>Adaptar ao jogador</translation>
    </message>
    <message>
        <source>The campaign&apos;s levels</source>
        <translation>Os níveis da campanha</translation>
    </message>
    <message>
        <source>Step towards the arc</source>
        <translation>Passo rumo ao arco</translation>
    </message>
    <message>
        <source>Furthest from the arc</source>
        <translation>Desvio máx. do arco</translation>
    </message>
    <message>
        <source>Never below</source>
        <translation>Nunca abaixo de</translation>
    </message>
    <message>
        <source>Never above</source>
        <translation>Nunca acima de</translation>
    </message>
    <message>
        <source>Each frame then starts from the tension of the last run, and goes a step towards the arc.</source>
        <translation>Cada roteiro então parte da tensão da última partida e dá um passo rumo ao arco.</translation>
    </message>
    <message>
        <source>Change the Adaptation</source>
        <translation>Alterar a adaptação</translation>
    </message>
    <message>
        <source>Rename the Level</source>
        <translation>Renomear o nível</translation>
    </message>
    <message>
        <source>&amp;Add the Level Open in Levels</source>
        <translation>&amp;Adicionar o nível aberto em Níveis</translation>
    </message>
    <message>
        <source>Add Level &amp;Files…</source>
        <translation>Adicionar ar&amp;quivos de nível…</translation>
    </message>
    <message>
        <source>Choose Levels</source>
        <translation>Escolher níveis</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>Remove the level</source>
        <translation>Remover o nível</translation>
    </message>
    <message>
        <source>Remove the Level</source>
        <translation>Remover o nível</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>&amp;Open a Copy in Levels</source>
        <translation>Abrir uma &amp;cópia em Níveis</translation>
    </message>
    <message>
        <source>&amp;Replace by the Level Open in Levels</source>
        <translation>&amp;Trocar pelo nível aberto em Níveis</translation>
    </message>
    <message>
        <source>The level was not replaced.</source>
        <translation>O nível não foi trocado.</translation>
    </message>
    <message>
        <source>Replace the Level</source>
        <translation>Trocar o nível</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>No level was added.</source>
        <translation>Nenhum nível foi adicionado.</translation>
    </message>
    <message>
        <source>A campaign has at most %1 levels.</source>
        <translation>Uma campanha tem no máximo %1 níveis.</translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation>Adicionar níveis</translation>
    </message>
    <message>
        <source>Move the Level</source>
        <translation>Mover o nível</translation>
    </message>
</context>
<context>
    <name>frisson::studio::Classroom</name>
    <message>
        <source>the class&apos;s design is not used, and changes to it are not saved. %1</source>
        <translation>o projeto da turma não está em uso, e as alterações nele não são salvas. %1</translation>
    </message>
    <message>
        <source>the design is not being saved. %1</source>
        <translation>o projeto não está sendo salvo. %1</translation>
    </message>
    <message>
        <source>There is one called “%1” already.</source>
        <translation>Já existe alguém com o nome “%1”.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ClipsPanel</name>
    <message>
        <source>The study&apos;s clips</source>
        <translation>Os clipes do estudo</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Clips of each condition for one participant</source>
        <translation>Clipes de cada condição por participante</translation>
    </message>
    <message>
        <source>Clips</source>
        <translation>Clipes</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Adicionar…</translation>
    </message>
    <message>
        <source>Videos, sounds, or a table that lists them</source>
        <translation>Vídeos, sons ou uma tabela que os liste</translation>
    </message>
    <message>
        <source>Add Clips</source>
        <translation>Adicionar clipes</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Fatores</translation>
    </message>
    <message>
        <source>Move the clip up</source>
        <translation>Mover o clipe para cima</translation>
    </message>
    <message>
        <source>Move the clip down</source>
        <translation>Mover o clipe para baixo</translation>
    </message>
    <message>
        <source>Take out of the study</source>
        <translation>Tirar do estudo</translation>
    </message>
    <message>
        <source>Within participants: each gets every level</source>
        <translation>Intraparticipantes: cada um recebe todos os níveis</translation>
    </message>
    <message>
        <source>Between participants: each gets one level</source>
        <translation>Entre participantes: cada um recebe um nível</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renomear…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Add a Factor…</source>
        <translation>Adicionar um fator…</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Fator</translation>
    </message>
    <message>
        <source>What varies between the clips, such as music</source>
        <translation>O que varia entre os clipes, como a música</translation>
    </message>
    <message>
        <source>Rename a Clip</source>
        <translation>Renomear um clipe</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>%1 (within)</source>
        <translation>%1 (intra)</translation>
    </message>
    <message>
        <source>%1 (between)</source>
        <translation>%1 (entre)</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Cena</translation>
    </message>
    <message>
        <source>Give clips the same scene if they show the same footage in different conditions</source>
        <translation>Dê a mesma cena aos clipes que mostram as mesmas imagens em condições diferentes</translation>
    </message>
    <message>
        <source>Drop videos or sounds here, a folder with a subfolder for each condition, or a table with a column named file.</source>
        <translation>Solte aqui vídeos ou sons, uma pasta com uma subpasta para cada condição, ou uma tabela com uma coluna chamada file.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CollectCommand</name>
    <message>
        <source>Nothing was collected.</source>
        <translation>Nada foi reunido.</translation>
    </message>
    <message numerus="yes">
        <source>Collected %Ln sound(s) in %1.</source>
        <translation>
            <numerusform>%Ln som reunido em %1.</numerusform>
            <numerusform>%Ln sons reunidos em %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::CollectDialog</name>
    <message>
        <source>Name the copies by the &amp;Universal Category System</source>
        <translation>Nomear as cópias pelo &amp;Universal Category System</translation>
    </message>
    <message>
        <source>Collect</source>
        <translation>Reunir</translation>
    </message>
    <message>
        <source>The selected sounds</source>
        <translation>Os sons selecionados</translation>
    </message>
    <message>
        <source>shortlist</source>
        <translation>seleção</translation>
    </message>
    <message>
        <source>All that the list shows</source>
        <translation>Tudo o que a lista mostra</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoritos</translation>
    </message>
    <message>
        <source>Choose a Folder…</source>
        <translation>Escolher uma pasta…</translation>
    </message>
    <message>
        <source>Makes a folder of copies with their tags, scores and answers. A colleague who adds it to their library gets all of that. Your files are not changed.</source>
        <translation>Cria uma pasta de cópias com suas tags, pontuações e respostas. Quem a adicionar à própria biblioteca recebe tudo isso. Seus arquivos não são alterados.</translation>
    </message>
    <message>
        <source>&amp;Sounds</source>
        <translation>&amp;Sons</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s).</source>
        <translation>
            <numerusform>%Ln som.</numerusform>
            <numerusform>%Ln sons.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) by %1.</source>
        <translation>
            <numerusform>%Ln resposta de %1.</numerusform>
            <numerusform>%Ln respostas de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
</context>
<context>
    <name>frisson::studio::ColumnMenu</name>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Colunas</translation>
    </message>
    <message>
        <source>As Many as &amp;Fit</source>
        <translation>Quantas &amp;couberem</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ComparisonPanel</name>
    <message>
        <source>Conditions compared</source>
        <translation>Condições comparadas</translation>
    </message>
    <message>
        <source>The mean trace of each condition</source>
        <translation>O traçado médio de cada condição</translation>
    </message>
    <message>
        <source>The effect size of each contrast</source>
        <translation>O tamanho de efeito de cada contraste</translation>
    </message>
    <message>
        <source>Copy the results and methods</source>
        <translation>Copiar os resultados e métodos</translation>
    </message>
    <message>
        <source>Figures, results and methods</source>
        <translation>Figuras, resultados e métodos</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CopiesDialog</name>
    <message>
        <source>Your initials or company</source>
        <translation>Suas iniciais ou empresa</translation>
    </message>
    <message>
        <source>The project or library</source>
        <translation>O projeto ou a biblioteca</translation>
    </message>
    <message>
        <source>Save Copies</source>
        <translation>Salvar cópias</translation>
    </message>
    <message numerus="yes">
        <source>Copies of %Ln sound(s), with the same samples and metadata. The originals are not changed.</source>
        <translation>
            <numerusform>Cópia de %Ln som, com as mesmas amostras e metadados. O original não é alterado.</numerusform>
            <numerusform>Cópias de %Ln sons, com as mesmas amostras e metadados. Os originais não são alterados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write into each copy</source>
        <translation>Gravar em cada cópia</translation>
    </message>
    <message>
        <source>&amp;Tags</source>
        <translation>&amp;Tags</translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Descrição</translation>
    </message>
    <message>
        <source>&amp;Category</source>
        <translation>&amp;Categoria</translation>
    </message>
    <message>
        <source>Sco&amp;res</source>
        <translation>&amp;Notas</translation>
    </message>
    <message>
        <source>&amp;Guess a missing category from the label</source>
        <translation>D&amp;eduzir do rótulo a categoria que faltar</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Convert other formats to &amp;WAV</source>
        <translation>Converter outros formatos em &amp;WAV</translation>
    </message>
    <message>
        <source>Name by the &amp;Universal Category System</source>
        <translation>Nomear pelo &amp;Universal Category System</translation>
    </message>
    <message>
        <source>Cre&amp;ator</source>
        <translation>&amp;Autor</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>&amp;Projeto</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemplo</translation>
    </message>
    <message>
        <source>Choose a Folder…</source>
        <translation>Escolher uma pasta…</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CopyCommands</name>
    <message>
        <source>&amp;Description and Category…</source>
        <translation>&amp;Descrição e categoria…</translation>
    </message>
    <message>
        <source>Sa&amp;ve Copies…</source>
        <translation>S&amp;alvar cópias…</translation>
    </message>
    <message>
        <source>S&amp;how in Folder</source>
        <translation>Mostrar &amp;na pasta</translation>
    </message>
    <message>
        <source>Not every copy was saved.</source>
        <translation>Nem todas as cópias foram salvas.</translation>
    </message>
    <message>
        <source>Describe</source>
        <translation>Descrever</translation>
    </message>
    <message>
        <source>Save Copies</source>
        <translation>Salvar cópias</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln sound(s) in %1.</source>
        <translation>
            <numerusform>%Ln som salvo em %1.</numerusform>
            <numerusform>%Ln sons salvos em %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be opened.</source>
        <translation>Não é possível abrir a pasta %1.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CorpusBar</name>
    <message numerus="yes">
        <source>Learnt from %n change(s) in one race, so there is no other to test it on.</source>
        <translation>
            <numerusform>Aprendeu com %n mudança numa só corrida, então não há outra em que testá-lo.</numerusform>
            <numerusform>Aprendeu com %n mudanças numa só corrida, então não há outra em que testá-lo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Learnt from %n change(s) of arousal. On players held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</source>
        <translation>
            <numerusform>Aprendeu com %n mudança de ativação. Em jogadores reservados, acerta o sentido em %1 das vezes; chutar sempre o mais comum dá %2.</numerusform>
            <numerusform>Aprendeu com %n mudanças de ativação. Em jogadores reservados, acerta o sentido em %1 das vezes; chutar sempre o mais comum dá %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Open a &amp;Corpus…</source>
        <translation>Abrir &amp;corpus…</translation>
    </message>
    <message>
        <source>Open a corpus…</source>
        <translation>Abrir corpus…</translation>
    </message>
    <message>
        <source>A table of races and arousal, in Solid Rally&apos;s columns</source>
        <translation>Uma tabela de corridas e ativação, com as colunas do Solid Rally</translation>
    </message>
    <message>
        <source>Open a Corpus</source>
        <translation>Abrir corpus</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Which of them</source>
        <translation>Quais deles</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Jogadores</translation>
    </message>
    <message>
        <source>Simulated drivers</source>
        <translation>Pilotos simulados</translation>
    </message>
    <message>
        <source>Your annotated races</source>
        <translation>Suas corridas anotadas</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>These drivers are simulated, and their arousal is made up. For real players, open a corpus in Solid Rally&apos;s columns, or race a few times and annotate each race.</source>
        <translation>Estes pilotos são simulados, e sua ativação é fictícia. Para jogadores reais, abra um corpus com as colunas do Solid Rally, ou corra algumas vezes e anote cada corrida.</translation>
    </message>
    <message>
        <source>the players stay as they were. %1</source>
        <translation>os jogadores ficam como estavam. %1</translation>
    </message>
    <message>
        <source>Your races so far hold %1 of the %2 clear changes of arousal that it takes. Race and annotate a few more.</source>
        <translation>Até agora, suas corridas têm %1 das %2 mudanças claras de ativação necessárias. Corra e anote mais algumas.</translation>
    </message>
    <message numerus="yes">
        <source>Learnt from %n change(s) of arousal. On races held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</source>
        <translation>
            <numerusform>Aprendeu com %n mudança de ativação. Em corridas reservadas, acerta o sentido em %1 das vezes; chutar sempre o mais comum dá %2.</numerusform>
            <numerusform>Aprendeu com %n mudanças de ativação. Em corridas reservadas, acerta o sentido em %1 das vezes; chutar sempre o mais comum dá %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::CorrectionCommands</name>
    <message>
        <source>These Are &amp;Calm</source>
        <translation>Estes são &amp;calmos</translation>
    </message>
    <message>
        <source>These Are &amp;Tense</source>
        <translation>Estes são &amp;tensos</translation>
    </message>
    <message>
        <source>These Are S&amp;leepy</source>
        <translation>Estes são sono&amp;lentos</translation>
    </message>
    <message>
        <source>These Are St&amp;irring</source>
        <translation>Estes são est&amp;imulantes</translation>
    </message>
    <message>
        <source>These Are &amp;Unpleasant</source>
        <translation>Estes são &amp;desagradáveis</translation>
    </message>
    <message>
        <source>These Are &amp;Pleasant</source>
        <translation>Estes são &amp;agradáveis</translation>
    </message>
    <message>
        <source>&amp;Set a Score…</source>
        <translation>Definir uma &amp;pontuação…</translation>
    </message>
    <message>
        <source>Put in &amp;Order…</source>
        <translation>Pôr em &amp;ordem…</translation>
    </message>
    <message>
        <source>&amp;Remove Corrections</source>
        <translation>&amp;Remover correções</translation>
    </message>
    <message>
        <source>Set a Score</source>
        <translation>Definir uma pontuação</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln sound(s). 0 is neutral, 2 very high and -2 very low. Similar sounds follow.</source>
        <translation>
            <numerusform>Para %Ln som. 0 é neutro, 2 muito alto e -2 muito baixo. Sons parecidos acompanham.</numerusform>
            <numerusform>Para %Ln sons. 0 é neutro, 2 muito alto e -2 muito baixo. Sons parecidos acompanham.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Dimension</source>
        <translation>&amp;Dimensão</translation>
    </message>
    <message>
        <source>&amp;Score</source>
        <translation>&amp;Pontuação</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nada foi alterado.</translation>
    </message>
    <message>
        <source>Select from 2 to %1 sounds to put in order, with Ctrl or Shift held.</source>
        <translation>Selecione de 2 a %1 sons para ordenar, segurando Ctrl ou Shift.</translation>
    </message>
    <message>
        <source>Remove Corrections</source>
        <translation>Remover correções</translation>
    </message>
    <message>
        <source>Correct Scores</source>
        <translation>Corrigir pontuações</translation>
    </message>
    <message>
        <source>Correct Label</source>
        <translation>Corrigir rótulo</translation>
    </message>
    <message>
        <source>Correct Role</source>
        <translation>Corrigir função</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DescribeDialog</name>
    <message>
        <source>Description and Category</source>
        <translation>Descrição e categoria</translation>
    </message>
    <message>
        <source>This id is not in Frisson&apos;s short list. It is written as you typed it.</source>
        <translation>Este ID não está na lista resumida do Frisson. Ele é gravado como você o digitou.</translation>
    </message>
    <message>
        <source>Type a word to find an id of the Universal Category System, or any id, such as DOORWood.</source>
        <translation>Digite uma palavra em inglês para achar um ID do Universal Category System, ou qualquer ID, como DOORWood.</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln sound(s). The library keeps these and writes them into copies. An empty field leaves what the file says.</source>
        <translation>
            <numerusform>Para %Ln som. A biblioteca guarda estes dados e os grava nas cópias. Um campo vazio mantém o que o arquivo diz.</numerusform>
            <numerusform>Para %Ln sons. A biblioteca guarda estes dados e os grava nas cópias. Um campo vazio mantém o que o arquivo diz.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Descrição</translation>
    </message>
    <message>
        <source>&amp;Category</source>
        <translation>&amp;Categoria</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DetailsPanel</name>
    <message numerus="yes">
        <source>%1, %n channel(s)</source>
        <translation>
            <numerusform>%1, %n canal</numerusform>
            <numerusform>%1, %n canais</numerusform>
        </translation>
    </message>
    <message>
        <source>No sound chosen</source>
        <translation>Nenhum som escolhido</translation>
    </message>
    <message>
        <source>Click a sound, or go through the list with the arrow keys. Drag one into another program, or by way of Levels onto a room.</source>
        <translation>Clique num som ou percorra a lista com as setas. Arraste um para outro programa ou, passando por Níveis, para uma sala.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s)</source>
        <translation>
            <numerusform>%Ln som</numerusform>
            <numerusform>%Ln sons</numerusform>
        </translation>
    </message>
    <message>
        <source>What is known of the sound</source>
        <translation>O que se sabe do som</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Tags, with commas between</source>
        <translation>Tags, separadas por vírgulas</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>What is it?</source>
        <translation>O que é?</translation>
    </message>
    <message>
        <source>Your label counts in place of what was heard. Empty it to go back.</source>
        <translation>O seu rótulo conta no lugar do que foi ouvido. Apague-o para voltar.</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Correct the scores</source>
        <translation>Corrigir as pontuações</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>%1 a %2 de %3</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DocumentFiles</name>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir recen&amp;te</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation>O arquivo não foi aberto.</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>O arquivo não foi gravado.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvo: %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DriverPage</name>
    <message>
        <source>&amp;Pin the Point</source>
        <translation>&amp;Fixar o ponto</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixar</translation>
    </message>
    <message>
        <source>Suggestions then keep this point where it is</source>
        <translation>As sugestões passam a manter este ponto onde está</translation>
    </message>
    <message>
        <source>&amp;Unpin All</source>
        <translation>&amp;Soltar todos</translation>
    </message>
    <message>
        <source>Unpin all</source>
        <translation>Soltar todos</translation>
    </message>
    <message>
        <source>Unpin All</source>
        <translation>Soltar todos</translation>
    </message>
    <message>
        <source>Drag a point, or double-click to pin it.</source>
        <translation>Arraste um ponto, ou clique duas vezes para fixá-lo.</translation>
    </message>
    <message>
        <source>The speed that this driver should average. A lower one gives harder tracks.</source>
        <translation>A velocidade média que este piloto deve ter. Quanto menor, mais difíceis as pistas.</translation>
    </message>
    <message>
        <source>Wanted pace</source>
        <translation>Ritmo desejado</translation>
    </message>
    <message>
        <source>harder</source>
        <translation>difícil</translation>
    </message>
    <message>
        <source>easier</source>
        <translation>fácil</translation>
    </message>
    <message>
        <source>Tracks for this driver come as soon as the model is ready.</source>
        <translation>As pistas para este piloto chegam assim que o modelo ficar pronto.</translation>
    </message>
    <message>
        <source>This driver averages %1 at most, so these are the easiest tracks that were found.</source>
        <translation>Este piloto faz no máximo %1 de média, então estas são as pistas mais fáceis encontradas.</translation>
    </message>
    <message>
        <source>No track slows this driver to less than %1, so these are the hardest that were found.</source>
        <translation>Nenhuma pista segura este piloto abaixo de %1, então estas são as mais difíceis encontradas.</translation>
    </message>
    <message>
        <source>This driver got stuck on every track that was tried.</source>
        <translation>Este piloto ficou preso em todas as pistas testadas.</translation>
    </message>
    <message>
        <source>Pick Track</source>
        <translation>Escolher pista</translation>
    </message>
    <message numerus="yes">
        <source>%1 with %n sharp turn(s).</source>
        <translation>
            <numerusform>%1 com %n curva fechada.</numerusform>
            <numerusform>%1 com %n curvas fechadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Winding circuits</source>
        <translation>Circuitos sinuosos</translation>
    </message>
    <message>
        <source>Straightforward: from a rounded rectangle</source>
        <translation>Simples: de um retângulo arredondado</translation>
    </message>
    <message>
        <source>Random walk: from a battered rectangle</source>
        <translation>Passeio aleatório: de um retângulo amassado</translation>
    </message>
    <message>
        <source>Radial: points move in and out</source>
        <translation>Radial: os pontos entram e saem</translation>
    </message>
    <message>
        <source> km/h</source>
        <translation> km/h</translation>
    </message>
    <message>
        <source>As much as can be had</source>
        <translation>O máximo possível</translation>
    </message>
    <message>
        <source>How tracks start and change</source>
        <translation>Como as pistas nascem e mudam</translation>
    </message>
    <message>
        <source>Variation in pace round the lap</source>
        <translation>Variação de ritmo na volta</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Vel. máxima</translation>
    </message>
    <message>
        <source>Generations of 100 tracks</source>
        <translation>Gerações de 100 pistas</translation>
    </message>
    <message>
        <source>Compare the model with other learners</source>
        <translation>Comparar o modelo com outros algoritmos</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DriverPanel</name>
    <message>
        <source>Frisson drivers</source>
        <translation>Pilotos do Frisson</translation>
    </message>
    <message>
        <source>Who drives?</source>
        <translation>Quem pilota?</translation>
    </message>
    <message>
        <source>A simulated fast driver</source>
        <translation>Piloto rápido simulado</translation>
    </message>
    <message>
        <source>A simulated careful driver</source>
        <translation>Piloto cauteloso simulado</translation>
    </message>
    <message>
        <source>The general driver</source>
        <translation>O piloto genérico</translation>
    </message>
    <message>
        <source>How the models fare</source>
        <translation>Como os modelos se saem</translation>
    </message>
    <message>
        <source>Laps</source>
        <translation>Voltas</translation>
    </message>
    <message>
        <source>Drive the &amp;Test Track</source>
        <translation>Pilotar na pista de &amp;teste</translation>
    </message>
    <message>
        <source>Drive the test track</source>
        <translation>Ir à pista de teste</translation>
    </message>
    <message>
        <source>75 seconds, from which a model of you is evolved</source>
        <translation>75 segundos, a partir dos quais evolui um modelo de você</translation>
    </message>
    <message>
        <source>Open a &amp;Driver…</source>
        <translation>Abrir &amp;piloto…</translation>
    </message>
    <message>
        <source>Open a Driver</source>
        <translation>Abrir piloto</translation>
    </message>
    <message>
        <source>&amp;Save the Driver&apos;s Model…</source>
        <translation>Salvar o &amp;modelo do piloto…</translation>
    </message>
    <message>
        <source>Who drives</source>
        <translation>Quem pilota</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Você</translation>
    </message>
    <message>
        <source>Stopped early, with the best model so far. Choose the driver again to finish it.</source>
        <translation>Parou antes do fim, com o melhor modelo até então. Escolha o piloto de novo para concluir.</translation>
    </message>
    <message>
        <source>The driver was not opened.</source>
        <translation>O piloto não foi aberto.</translation>
    </message>
    <message>
        <source>Evolving a model that drives like this. Its ghost is the yellow car.</source>
        <translation>Evoluindo um modelo que pilota assim. O fantasma dele é o carro amarelo.</translation>
    </message>
    <message>
        <source>This driver</source>
        <translation>Este piloto</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>no model was made of that drive. It takes all 75 seconds, and half a lap at least.</source>
        <translation>nenhum modelo foi feito dessa prova. São necessários os 75 segundos e ao menos meia volta.</translation>
    </message>
    <message>
        <source>Evolved model (yellow)</source>
        <translation>Modelo evoluído (amarelo)</translation>
    </message>
    <message>
        <source>Baseline: backpropagation</source>
        <translation>Ref.: retropropagação</translation>
    </message>
    <message>
        <source>Baseline: nearest neighbour</source>
        <translation>Ref.: vizinho mais próximo</translation>
    </message>
    <message>
        <source>Test drive (green)</source>
        <translation>Prova (verde)</translation>
    </message>
    <message>
        <source>At the waypoints, its speed is %1 off and its line %2 m.</source>
        <translation>Nos pontos de passagem, a velocidade difere em %1, e a trajetória, em %2 m.</translation>
    </message>
    <message>
        <source>In 75 seconds on the test track: the mean of five drives</source>
        <translation>Em 75 segundos na pista de teste: a média de cinco provas</translation>
    </message>
    <message>
        <source>Tracks that it has never seen, and gets round</source>
        <translation>Pistas que ele nunca viu e consegue completar</translation>
    </message>
    <message>
        <source>Save the Driver&apos;s Model</source>
        <translation>Salvar o modelo do piloto</translation>
    </message>
    <message>
        <source>driver</source>
        <translation>piloto</translation>
    </message>
    <message>
        <source>The driver was not saved.</source>
        <translation>O piloto não foi salvo.</translation>
    </message>
    <message>
        <source>Finishes</source>
        <translation>Completa</translation>
    </message>
    <message>
        <source>On the last 25 seconds, which it never saw, the model&apos;s time is %1 off. Guessing a constant speed is %2 off.</source>
        <translation>Nos últimos 25 segundos, que ele nunca viu, o tempo do modelo erra por %1. Chutar uma velocidade constante erra por %2.</translation>
    </message>
    <message>
        <source>A ready-made driver. Drive the test track to have tracks made for you.</source>
        <translation>Um piloto pronto. Pilote na pista de teste para ter pistas feitas para você.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::EffectsPage</name>
    <message>
        <source>Change Effects</source>
        <translation>Alterar efeitos</translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation>O som não foi salvo.</translation>
    </message>
    <message>
        <source>Add an effect</source>
        <translation>Incluir efeito</translation>
    </message>
    <message>
        <source>Hear it plain</source>
        <translation>Ouvir original</translation>
    </message>
    <message>
        <source>Switch between the plain and the treated sound as it plays</source>
        <translation>Alternar entre o som original e o tratado enquanto toca</translation>
    </message>
    <message>
        <source>Judge it blind</source>
        <translation>Julgar às cegas</translation>
    </message>
    <message>
        <source>Answer a question on the plain and the treated sound, and so teach the model</source>
        <translation>Responda a uma pergunta sobre o som original e o tratado, e assim ensine o modelo</translation>
    </message>
    <message>
        <source>Save as a new file…</source>
        <translation>Salvar como novo…</translation>
    </message>
    <message>
        <source>Trying effects</source>
        <translation>Testando efeitos</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Salvando</translation>
    </message>
    <message>
        <source>Effects on %1</source>
        <translation>Efeitos em %1</translation>
    </message>
    <message>
        <source>Choose a sound under Browse first</source>
        <translation>Escolha antes um som em Explorar</translation>
    </message>
    <message>
        <source>Expected change, at the same loudness:</source>
        <translation>Mudança esperada, no mesmo volume:</translation>
    </message>
    <message>
        <source>It cannot be made as loud as before. Expected change:</source>
        <translation>Não é possível manter o volume de antes. Mudança esperada:</translation>
    </message>
    <message>
        <source>Save as a New File</source>
        <translation>Salvar como novo arquivo</translation>
    </message>
    <message>
        <source>WAV sounds</source>
        <translation>Sons WAV</translation>
    </message>
    <message>
        <source>Saved %1, and added it to the library.</source>
        <translation>%1 foi salvo e adicionado à biblioteca.</translation>
    </message>
    <message>
        <source>That preset cannot be used.</source>
        <translation>Essa predefinição não pode ser usada.</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Predefinições</translation>
    </message>
    <message>
        <source>Choose an Impulse Response</source>
        <translation>Escolher uma resposta ao impulso</translation>
    </message>
    <message>
        <source>Impulse responses</source>
        <translation>Respostas ao impulso</translation>
    </message>
    <message>
        <source>That file cannot be used.</source>
        <translation>Esse arquivo não pode ser usado.</translation>
    </message>
    <message>
        <source>treated</source>
        <comment>ends the name of a file</comment>
        <translation>tratado</translation>
    </message>
    <message>
        <source>Treat with a Preset</source>
        <translation>Tratar com uma predefinição</translation>
    </message>
    <message>
        <source>Treat the selection…</source>
        <translation>Tratar seleção…</translation>
    </message>
    <message>
        <source>Save a copy with these effects of each sound that is selected under Browse</source>
        <translation>Salvar uma cópia com estes efeitos de cada som selecionado na lista</translation>
    </message>
    <message>
        <source>Treating the sounds</source>
        <translation>Tratando os sons</translation>
    </message>
    <message>
        <source>Preparing the file to drag</source>
        <translation>Preparando o arquivo para arrastar</translation>
    </message>
    <message>
        <source>Not changed: %1.</source>
        <translation>Não alterado: %1.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ElementsDialog</name>
    <message>
        <source>&amp;Add an Element</source>
        <translation>&amp;Adicionar elemento</translation>
    </message>
    <message>
        <source>Your Own Elements</source>
        <translation>Seus elementos</translation>
    </message>
    <message>
        <source>A trap, a medicine chest, a view: whatever a room can hold beside a monster and a light. Its effect is added to the room&apos;s tension, and suggestions use it to follow your curve more finely.</source>
        <translation>Uma armadilha, um kit médico, uma vista: tudo o que uma sala possa ter além de um monstro e uma luz. O efeito é somado à tensão da sala, e as sugestões o usam para seguir sua curva mais de perto.</translation>
    </message>
    <message>
        <source>Trap</source>
        <translation>Armadilha</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Ícone</translation>
    </message>
    <message>
        <source>A multiple of 0.05. Below 0, it calms.</source>
        <translation>Um múltiplo de 0,05. Abaixo de 0, acalma.</translation>
    </message>
    <message>
        <source>Remove this element</source>
        <translation>Remover este elemento</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efeito</translation>
    </message>
    <message>
        <source>Stands in the room</source>
        <translation>Fica na sala</translation>
    </message>
    <message>
        <source>What it does in the game</source>
        <translation>O que faz no jogo</translation>
    </message>
    <message>
        <source>What sets it off</source>
        <translation>O que o dispara</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FilterBar</name>
    <message>
        <source>&amp;Clear Filters</source>
        <translation>Limpar &amp;filtros</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Part of the library</source>
        <translation>Parte da biblioteca</translation>
    </message>
    <message>
        <source>in every way</source>
        <translation>em tudo</translation>
    </message>
    <message>
        <source>nothing else</source>
        <translation>nada mais</translation>
    </message>
    <message>
        <source>Like it, and</source>
        <translation>Parecido, e</translation>
    </message>
    <message>
        <source>and</source>
        <translation>e</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Parar de comparar</translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation>Comparado com %1</translation>
    </message>
    <message>
        <source>Describe a sound, or search names and tags</source>
        <translation>Descreva um som em inglês, ou busque nomes</translation>
    </message>
    <message>
        <source>Sounds that have every word come first, and then those that mean or sound the same.
Put &quot;two words&quot; in quotes, a minus before a -word to leave it out, and OR between alternatives.</source>
        <translation>Primeiro vêm os sons que têm todas as palavras, e depois os que significam ou soam o mesmo.
Ponha &quot;duas palavras&quot; entre aspas, um sinal de menos antes de uma -palavra para excluí-la, e OR entre alternativas.</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>Any role</source>
        <translation>Toda função</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FindingsPanel</name>
    <message>
        <source>Traces</source>
        <translation>Traçados</translation>
    </message>
    <message>
        <source>Participant</source>
        <translation>Participante</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Alertas</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Concordância</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>IC de 95%</translation>
    </message>
    <message>
        <source>Leave the chosen traces out of all figures, or take them back</source>
        <translation>Deixar os traçados escolhidos fora de todos os cálculos, ou reincluí-los</translation>
    </message>
    <message>
        <source>Leave Out All &amp;Flagged</source>
        <translation>Desconsiderar todos com &amp;alerta</translation>
    </message>
    <message>
        <source>Leave out flagged</source>
        <translation>Desconsiderar sinalizados</translation>
    </message>
    <message>
        <source>&amp;Delete Traces…</source>
        <translation>&amp;Excluir traçados…</translation>
    </message>
    <message>
        <source>The correlation with the mean of the others</source>
        <translation>A correlação com a média dos outros</translation>
    </message>
    <message>
        <source>The correlation with the known curve</source>
        <translation>A correlação com a curva conhecida</translation>
    </message>
    <message>
        <source>From %1 at %2.</source>
        <translation>Com base em %1 e %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln traçado</numerusform>
            <numerusform>%Ln traçados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moment(s)</source>
        <translation>
            <numerusform>%Ln momento</numerusform>
            <numerusform>%Ln momentos</numerusform>
        </translation>
    </message>
    <message>
        <source>left out</source>
        <translation>de fora</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1
Session %2
Watched up to %3</source>
        <translation>%1
Sessão %2
Assistido até %3</translation>
    </message>
    <message>
        <source>Kept: %1 of %2.</source>
        <translation>Mantidos: %1 de %2.</translation>
    </message>
    <message>
        <source>Median r with the curve: %1, of %2.</source>
        <translation>Mediana de r com a curva: %1, em %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>indefinido</translation>
    </message>
    <message>
        <source>&amp;Take Back In</source>
        <translation>&amp;Reincluir</translation>
    </message>
    <message>
        <source>&amp;Leave Out…</source>
        <translation>&amp;Desconsiderar…</translation>
    </message>
    <message>
        <source>Take back in</source>
        <translation>Reincluir</translation>
    </message>
    <message>
        <source>Leave out…</source>
        <translation>Desconsiderar…</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Desconsiderar</translation>
    </message>
    <message>
        <source>The reason, for the record:</source>
        <translation>O motivo, para registro:</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>desfeito</translation>
    </message>
    <message>
        <source>Take Back In</source>
        <translation>Reincluir</translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln trace(s)?</source>
        <translation>
            <numerusform>Excluir %Ln traçado?</numerusform>
            <numerusform>Excluir %Ln traçados?</numerusform>
        </translation>
    </message>
    <message>
        <source>This cannot be undone. A file that they were imported from is not touched.</source>
        <translation>Isto não pode ser desfeito. O arquivo de onde foram importados não é alterado.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>r, others</source>
        <translation>r, outros</translation>
    </message>
    <message>
        <source>r, curve</source>
        <translation>r, curva</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Also those flagged for disagreeing, which makes the others seem to agree more</source>
        <translation>Também os sinalizados por discordar, o que faz os demais parecerem concordar mais</translation>
    </message>
    <message>
        <source>%1: %L2</source>
        <translation>%1: %L2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s) left out (%1). Undo takes that back.</source>
        <translation>
            <numerusform>%Ln traçado desconsiderado (%1). Desfazer reverte isso.</numerusform>
            <numerusform>%Ln traçados desconsiderados (%1). Desfazer reverte isso.</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a measure to see what it says. The intervals are for other raters and other footage like these.</source>
        <translation>Escolha uma medida para ver o que ela diz. Os intervalos valem para outros avaliadores e outros vídeos como estes.</translation>
    </message>
    <message>
        <source>SDA (by chance %1)</source>
        <translation>SDA (por acaso %1)</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FolderPane</name>
    <message>
        <source>Folder T&amp;ree</source>
        <translation>Á&amp;rvore de pastas</translation>
    </message>
    <message>
        <source>Show or hide the folder tree</source>
        <translation>Mostrar ou ocultar a árvore de pastas</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FoldersDialog</name>
    <message>
        <source>Folders</source>
        <translation>Pastas</translation>
    </message>
    <message>
        <source>Folders in the library</source>
        <translation>Pastas da biblioteca</translation>
    </message>
    <message>
        <source>Files that cannot be read</source>
        <translation>Arquivos ilegíveis</translation>
    </message>
    <message>
        <source>&amp;Remove from the Library</source>
        <translation>&amp;Remover da biblioteca</translation>
    </message>
    <message>
        <source>No file is deleted. Answers and tags come back if the sounds do.</source>
        <translation>Nenhum arquivo é excluído. Respostas e tags voltam se os sons voltarem.</translation>
    </message>
    <message numerus="yes">
        <source>%1  (%Ln sound(s))</source>
        <translation>
            <numerusform>%1  (%Ln som)</numerusform>
            <numerusform>%1  (%Ln sons)</numerusform>
        </translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Nenhum.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FramePanel</name>
    <message>
        <source>Stretch Curve</source>
        <translation>Esticar curva</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>M&amp;odelos</translation>
    </message>
    <message>
        <source>Use Preset</source>
        <translation>Usar predefinição</translation>
    </message>
    <message>
        <source>&amp;Invent a Frame…</source>
        <translation>&amp;Inventar um roteiro…</translation>
    </message>
    <message>
        <source>Invent…</source>
        <translation>Inventar…</translation>
    </message>
    <message>
        <source>Evolve a curve for a kind of story</source>
        <translation>Evoluir uma curva para um tipo de história</translation>
    </message>
    <message>
        <source>&amp;Add Room</source>
        <translation>&amp;Adicionar sala</translation>
    </message>
    <message>
        <source>Add a room after the selected one</source>
        <translation>Adicionar uma sala após a selecionada</translation>
    </message>
    <message>
        <source>&amp;Remove Room</source>
        <translation>&amp;Remover sala</translation>
    </message>
    <message>
        <source>Remove the selected room</source>
        <translation>Remover a sala selecionada</translation>
    </message>
    <message>
        <source>Stretch the curve over this many rooms</source>
        <translation>Esticar a curva por este número de salas</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Salas</translation>
    </message>
    <message>
        <source>Draw a frame</source>
        <translation>Desenhe um roteiro</translation>
    </message>
    <message>
        <source>&amp;Wish for This Room…</source>
        <translation>Pedido para e&amp;sta sala…</translation>
    </message>
    <message>
        <source>The H&amp;ouse…</source>
        <translation>A &amp;casa…</translation>
    </message>
    <message>
        <source>House…</source>
        <translation>Casa…</translation>
    </message>
    <message>
        <source>Storeys, the number of rooms, and rooms off the path</source>
        <translation>Andares, o número de salas e salas fora do caminho</translation>
    </message>
    <message>
        <source>Horror Pal&amp;ette</source>
        <translation>Paleta de &amp;terror</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Build dread from whispers, failing lights and other events. Without it, only monsters raise the tension.</source>
        <translation>Criar pavor com sussurros, luzes que falham e outros eventos. Sem isso, só os monstros aumentam a tensão.</translation>
    </message>
    <message>
        <source>Change Wish</source>
        <translation>Alterar pedido</translation>
    </message>
    <message>
        <source>Change House</source>
        <translation>Alterar casa</translation>
    </message>
    <message>
        <source>Change Palette</source>
        <translation>Trocar paleta</translation>
    </message>
    <message>
        <source>The palette cannot be added.</source>
        <translation>Não é possível adicionar a paleta.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::GameWindow</name>
    <message>
        <source>Paused</source>
        <translation>Em pausa</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>&amp;Continuar</translation>
    </message>
    <message>
        <source>F11 for the whole screen</source>
        <translation>F11 para tela cheia</translation>
    </message>
</context>
<context>
    <name>frisson::studio::GrowthBar</name>
    <message>
        <source>Lean to my picks</source>
        <translation>Seguir meu gosto</translation>
    </message>
    <message>
        <source>From close to mine to surprise me</source>
        <translation>De “como a minha” a “surpreenda-me”</translation>
    </message>
    <message>
        <source>How much of your manor the suggestions keep. Locked rooms always stay.</source>
        <translation>Quanto da sua mansão as sugestões mantêm. Salas travadas sempre ficam.</translation>
    </message>
    <message>
        <source>Offer more manors with the traits of those that you have taken</source>
        <translation>Oferecer mais mansões com as características das que você escolheu</translation>
    </message>
    <message>
        <source>Close to mine</source>
        <translation>Como a minha</translation>
    </message>
    <message>
        <source>Surprise me</source>
        <translation>Surpreenda-me</translation>
    </message>
    <message>
        <source>Keep my walls</source>
        <translation>Manter paredes</translation>
    </message>
    <message>
        <source>Only place the monsters, lights and events anew</source>
        <translation>Só redistribuir os monstros, as luzes e os eventos</translation>
    </message>
</context>
<context>
    <name>frisson::studio::HouseDialog</name>
    <message>
        <source>and a &amp;cellar</source>
        <translation>e um &amp;porão</translation>
    </message>
    <message>
        <source>at &amp;most</source>
        <translation>no &amp;máximo</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Adicionar…</translation>
    </message>
    <message>
        <source>The House</source>
        <translation>A casa</translation>
    </message>
    <message>
        <source>Storeys above ground</source>
        <translation>Andares acima do solo</translation>
    </message>
    <message>
        <source>The most rooms that the whole house may have</source>
        <translation>O máximo de salas que a casa toda pode ter</translation>
    </message>
    <message>
        <source>Rooms in all</source>
        <translation>Salas no total</translation>
    </message>
    <message>
        <source>Rooms off the path</source>
        <translation>Salas fora do caminho</translation>
    </message>
    <message>
        <source>&amp;Kinds of Room…</source>
        <translation>&amp;Tipos de sala…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Editar…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Remover</translation>
    </message>
    <message>
        <source>Any room</source>
        <translation>Qualquer sala</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportDialog</name>
    <message>
        <source>&amp;Everything that is not a wall is floor</source>
        <translation>&amp;Tudo o que não é parede é piso</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Abrir %1</translation>
    </message>
    <message>
        <source>A gap in a wall, or a corridor, of up to this many tiles parts two rooms. With 0, only doors do.</source>
        <translation>Um vão na parede, ou um corredor, de até tantos ladrilhos separa duas salas. Com 0, só as portas separam.</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Nível</translation>
    </message>
    <message>
        <source>Widest &amp;gap that is a doorway</source>
        <translation>Maior &amp;vão que é uma porta</translation>
    </message>
    <message>
        <source>What is what</source>
        <translation>O que é o quê</translation>
    </message>
    <message>
        <source>Click a row to see where it is on the map.</source>
        <translation>Clique numa linha para vê-la no mapa.</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n sala</numerusform>
            <numerusform>%n salas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s)</source>
        <translation>
            <numerusform>%n porta</numerusform>
            <numerusform>%n portas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n monster(s)</source>
        <translation>
            <numerusform>%n monstro</numerusform>
            <numerusform>%n monstros</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n light(s)</source>
        <translation>
            <numerusform>%n luz</numerusform>
            <numerusform>%n luzes</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>No level</source>
        <translation>Nenhum nível</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportPreview</name>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportRoles</name>
    <message>
        <source>Layers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Vira</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Piso</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Parede</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Escada</translation>
    </message>
    <message>
        <source>Monster</source>
        <translation>Monstro</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Chave</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Room name</source>
        <translation>Nome de sala</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vazia</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Misto</translation>
    </message>
</context>
<context>
    <name>frisson::studio::InventDialog</name>
    <message>
        <source>alone</source>
        <translation>apenas</translation>
    </message>
    <message>
        <source>and</source>
        <translation>e</translation>
    </message>
    <message>
        <source>or</source>
        <translation>ou</translation>
    </message>
    <message>
        <source>Invent a Frame</source>
        <translation>Inventar um roteiro</translation>
    </message>
    <message>
        <source>Alone, and, or</source>
        <translation>Apenas, e, ou</translation>
    </message>
    <message>
        <source>Second shape</source>
        <translation>Segunda forma</translation>
    </message>
    <message>
        <source>A&amp;nother</source>
        <translation>&amp;Outro</translation>
    </message>
    <message>
        <source>&amp;Use This Frame</source>
        <translation>&amp;Usar este roteiro</translation>
    </message>
    <message>
        <source>A &amp;story with</source>
        <translation>Uma &amp;história com</translation>
    </message>
    <message>
        <source>&amp;Rooms</source>
        <translation>&amp;Salas</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>Se&amp;mente</translation>
    </message>
</context>
<context>
    <name>frisson::studio::KindsDialog</name>
    <message>
        <source>A house may have se&amp;veral</source>
        <translation>Uma casa pode ter &amp;várias</translation>
    </message>
    <message>
        <source>Kinds of Room</source>
        <translation>Tipos de sala</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Adicionar…</translation>
    </message>
    <message>
        <source>What each kind is usually like. Suggestions lean this way, and your kinds are saved with the level.</source>
        <translation>Como cada tipo costuma ser. As sugestões tendem a isso, e os seus tipos são salvos com o nível.</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>Ta&amp;manho</translation>
    </message>
    <message>
        <source>S&amp;hape</source>
        <translation>&amp;Forma</translation>
    </message>
    <message>
        <source>S&amp;torey</source>
        <translation>An&amp;dar</translation>
    </message>
    <message>
        <source>F&amp;inish</source>
        <translation>Aca&amp;bamento</translation>
    </message>
    <message>
        <source>&amp;Next to</source>
        <translation>&amp;Junto de</translation>
    </message>
    <message>
        <source>&amp;Furniture</source>
        <translation>Móve&amp;is</translation>
    </message>
    <message>
        <source>Add a Kind of Room</source>
        <translation>Adicionar um tipo de sala</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Remover</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Restaurar</translation>
    </message>
</context>
<context>
    <name>frisson::studio::KnobPage</name>
    <message>
        <source>Last signal: a turn of %1</source>
        <translation>Último sinal: um giro de %1</translation>
    </message>
    <message>
        <source>Last signal: channel %1, controller %2, value %3</source>
        <translation>Último sinal: canal %1, controlador %2, valor %3</translation>
    </message>
    <message>
        <source>Last signal: axis %1 at %2</source>
        <translation>Último sinal: eixo %1 em %2</translation>
    </message>
    <message>
        <source>Last signal: the button, which starts and pauses</source>
        <translation>Último sinal: o botão, que inicia e pausa</translation>
    </message>
    <message>
        <source>two&apos;s complement</source>
        <translation>complemento de dois</translation>
    </message>
    <message>
        <source>an offset of 64</source>
        <translation>um deslocamento de 64</translation>
    </message>
    <message>
        <source>sign and magnitude</source>
        <translation>sinal e magnitude</translation>
    </message>
    <message>
        <source>a controller for each way</source>
        <translation>um controlador para cada sentido</translation>
    </message>
    <message>
        <source>Learnt: it counts backwards, so it is reversed.</source>
        <translation>Aprendido: ele conta ao contrário, então foi invertido.</translation>
    </message>
    <message>
        <source>Learnt: right is more.</source>
        <translation>Aprendido: para a direita é mais.</translation>
    </message>
    <message>
        <source>%1 It uses %2.</source>
        <translation>%1 Ele usa %2.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivos</translation>
    </message>
    <message>
        <source>Commands that give the permission</source>
        <translation>Comandos que dão a permissão</translation>
    </message>
    <message>
        <source>Copy the commands</source>
        <translation>Copiar os comandos</translation>
    </message>
    <message>
        <source>Plug in a Griffin PowerMate, a Surface Dial, a Contour Shuttle, a volume knob, a MIDI controller or a gamepad, and it appears here. The wheel, the keys and the knob on screen always work.</source>
        <translation>Conecte um Griffin PowerMate, um Surface Dial, um Contour Shuttle, um dial de volume, um controlador MIDI ou um controle de jogo, e ele aparece aqui. A roda, as teclas e o dial na tela sempre funcionam.</translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation>Sinal ao vivo</translation>
    </message>
    <message>
        <source>Turn it left, then let it rest.</source>
        <translation>Gire para a esquerda e depois solte.</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Only the wheel, the keys and the knob on screen</source>
        <translation>Só a roda, as teclas e o dial na tela</translation>
    </message>
    <message>
        <source>%1 (needs a permission)</source>
        <translation>%1 (requer permissão)</translation>
    </message>
    <message>
        <source>The chosen device (unplugged)</source>
        <translation>O dispositivo escolhido (desconectado)</translation>
    </message>
    <message>
        <source>You may not read %1, which is the %2. Run this in a terminal to add a udev rule, and then plug it in again.</source>
        <translation>Você não tem permissão para ler %1, que é o %2. Execute isto num terminal para adicionar uma regra do udev e depois reconecte-o.</translation>
    </message>
    <message>
        <source>Turn the %1.</source>
        <translation>Gire o %1.</translation>
    </message>
    <message>
        <source>Scroll here, or drag the knob round.</source>
        <translation>Role aqui, ou gire o dial com o mouse.</translation>
    </message>
    <message>
        <source>MIDI encoders differ. Let Frisson learn this one.</source>
        <translation>Os encoders MIDI variam. Deixe o Frisson aprender este.</translation>
    </message>
    <message>
        <source>Learn how it turns</source>
        <translation>Aprender como gira</translation>
    </message>
    <message>
        <source>Stop learning</source>
        <translation>Parar de aprender</translation>
    </message>
    <message>
        <source>Now turn it right, then let it rest.</source>
        <translation>Agora gire para a direita e depois solte.</translation>
    </message>
    <message>
        <source>an offset of 16</source>
        <translation>um deslocamento de 16</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryForm</name>
    <message>
        <source>Learn from</source>
        <translation>Aprender de</translation>
    </message>
    <message>
        <source>The library&apos;s answers</source>
        <translation>Respostas da biblioteca</translation>
    </message>
    <message>
        <source>Sounds and a file of pairs</source>
        <translation>Sons e um arquivo de pares</translation>
    </message>
    <message>
        <source>Objects and pairs (pyPLT)</source>
        <translation>Objetos e pares (pyPLT)</translation>
    </message>
    <message>
        <source>Objects with ratings (pyPLT)</source>
        <translation>Objetos avaliados (pyPLT)</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objetos</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Cabeçalho</translation>
    </message>
    <message>
        <source>Object ids</source>
        <translation>Ids de objetos</translation>
    </message>
    <message>
        <source>Pair ids</source>
        <translation>Ids de pares</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margem</translation>
    </message>
    <message>
        <source>Two ratings make a pair if they differ by more than this</source>
        <translation>Duas avaliações formam um par se diferem mais do que isto</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memória</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Todas as linhas</translation>
    </message>
    <message>
        <source>How many rows apart two ratings may be</source>
        <translation>A quantas linhas de distância duas avaliações podem estar</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimensão</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>14 perceptual</source>
        <translation>14 perceptivos</translation>
    </message>
    <message>
        <source>384 of INTERSPEECH 2009</source>
        <translation>384 do INTERSPEECH 2009</translation>
    </message>
    <message>
        <source>Their 288 of MFCC</source>
        <translation>Só os 288 de MFCC</translation>
    </message>
    <message>
        <source>Learner</source>
        <translation>Algoritmo</translation>
    </message>
    <message>
        <source>All four</source>
        <translation>Os quatro</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gama</translation>
    </message>
    <message>
        <source>Hidden neurons</source>
        <translation>Neurônios ocultos</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>Épocas</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Taxa de aprend.</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Seleção</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Sequential forward</source>
        <translation>Sequencial progressiva</translation>
    </message>
    <message>
        <source>Sequential backward</source>
        <translation>Sequencial regressiva</translation>
    </message>
    <message>
        <source>Hold out</source>
        <translation>Reservar</translation>
    </message>
    <message>
        <source>Each way in turn</source>
        <translation>Um modo por vez</translation>
    </message>
    <message>
        <source>Sounds or objects</source>
        <translation>Sons ou objetos</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Partições</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Repetições</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Choose the files to learn from first.</source>
        <translation>Escolha antes os arquivos com que aprender.</translation>
    </message>
    <message>
        <source>Default for the learner</source>
        <translation>Padrão do algoritmo</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryPage</name>
    <message>
        <source>Experiment</source>
        <translation>Experimento</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Rodar</translation>
    </message>
    <message>
        <source>The experiment was cancelled.</source>
        <translation>O experimento foi cancelado.</translation>
    </message>
    <message>
        <source>Choose what to learn from, and press Run.

Each learner is tested on answers that it has not seen. It starts from nothing, without the stock model, and features are scaled and selected inside each fold.</source>
        <translation>Escolha com o que aprender e clique em Rodar.

Cada algoritmo é testado em respostas que não viu. Ele parte do zero, sem o modelo padrão, e os atributos são normalizados e selecionados dentro de cada partição.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Save the figures…</source>
        <translation>Salvar os números…</translation>
    </message>
    <message>
        <source>Save the Figures</source>
        <translation>Salvar os números</translation>
    </message>
    <message>
        <source>Save the order…</source>
        <translation>Salvar a ordem…</translation>
    </message>
    <message>
        <source>Save the Global Order</source>
        <translation>Salvar a ordem global</translation>
    </message>
    <message>
        <source>Notes on the results</source>
        <translation>Notas sobre os resultados</translation>
    </message>
    <message>
        <source>Running… Selecting among hundreds of features can take many minutes.</source>
        <translation>Rodando… Selecionar entre centenas de atributos pode levar muitos minutos.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>experimento</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Salvo: %1.</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>O arquivo não foi salvo.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryRun</name>
    <message>
        <source>Gaussian process</source>
        <translation>Processo gaussiano</translation>
    </message>
    <message>
        <source>Linear RankSVM</source>
        <translation>RankSVM linear</translation>
    </message>
    <message>
        <source>RBF RankSVM</source>
        <translation>RankSVM RBF</translation>
    </message>
    <message>
        <source>Neural network</source>
        <translation>Rede neural</translation>
    </message>
    <message>
        <source>There is no answer on this dimension that prefers one sound. Give some under Teach.</source>
        <translation>Nenhuma resposta nesta dimensão prefere um dos sons. Dê algumas em Ensinar.</translation>
    </message>
    <message>
        <source>%1, sounds held out</source>
        <translation>%1, sons reservados</translation>
    </message>
    <message>
        <source>%1, objects held out</source>
        <translation>%1, objetos reservados</translation>
    </message>
    <message>
        <source>%1, pairs held out</source>
        <translation>%1, pares reservados</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1, fitted to the same answers</source>
        <translation>%1, com ajuste às mesmas respostas</translation>
    </message>
    <message>
        <source>Preference</source>
        <translation>Preferência</translation>
    </message>
    <message>
        <source>Answers: %1, and %2 ties left out. Objects: %3. %4</source>
        <translation>Respostas: %1; empates desconsiderados: %2. Objetos: %3. %4</translation>
    </message>
    <message>
        <source>The baseline always takes the side that won more often.</source>
        <translation>A referência sempre escolhe o lado que venceu mais vezes.</translation>
    </message>
    <message>
        <source>The pairs do not record sides, so the baseline is chance.</source>
        <translation>Os pares não registram lados, então a referência é o acaso.</translation>
    </message>
    <message>
        <source>There are no answers on %1 to compare with.</source>
        <translation>Não há respostas sobre %1 para comparar.</translation>
    </message>
    <message>
        <source>the feature %1</source>
        <translation>o atributo %1</translation>
    </message>
    <message>
        <source>p &lt; %1</source>
        <translation>p &lt; %1</translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation>p = %1</translation>
    </message>
    <message>
        <source>Kendall&apos;s tau of the global order with %1: %2 (%3)</source>
        <translation>Tau de Kendall da ordem global com %1: %2 (%3)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1. Features chosen, and in how many folds: %2</source>
        <translation>%1. Atributos escolhidos, e em quantas partições: %2</translation>
    </message>
    <message>
        <source>%1. Features removed, and in how many folds: %2</source>
        <translation>%1. Atributos removidos, e em quantas partições: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
</context>
<context>
    <name>frisson::studio::LanguageChoice</name>
    <message>
        <source>Of the buttons that they see, and of the texts that Frisson supplied. Your own texts stay as they are.</source>
        <translation>Dos botões que eles veem e dos textos fornecidos pelo Frisson. Os seus próprios textos ficam como estão.</translation>
    </message>
    <message>
        <source>As in the studio</source>
        <translation>Como no estúdio</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayerCommands</name>
    <message>
        <source>Change Gain</source>
        <translation>Mudar ganho</translation>
    </message>
    <message>
        <source>Pin Sound</source>
        <translation>Fixar som</translation>
    </message>
    <message>
        <source>Unpin Sound</source>
        <translation>Desafixar som</translation>
    </message>
    <message>
        <source>Change Loop</source>
        <translation>Mudar loop</translation>
    </message>
    <message>
        <source>Change Trigger</source>
        <translation>Mudar gatilho</translation>
    </message>
    <message>
        <source>Move Source</source>
        <translation>Mover fonte</translation>
    </message>
    <message>
        <source>Remove Sound</source>
        <translation>Remover som</translation>
    </message>
    <message>
        <source>Change Rate of Details</source>
        <translation>Mudar frequência dos detalhes</translation>
    </message>
    <message>
        <source>Change Reverb</source>
        <translation>Mudar reverb</translation>
    </message>
    <message>
        <source>Swap Sound</source>
        <translation>Trocar som</translation>
    </message>
    <message>
        <source>tension %1</source>
        <translation>tensão %1</translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation>De um &amp;arquivo…</translation>
    </message>
    <message>
        <source>Pin a Sound</source>
        <translation>Fixar um som</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayerInspector</name>
    <message>
        <source>Tiles east of the room&apos;s corner</source>
        <translation>Ladrilhos a leste do canto da sala</translation>
    </message>
    <message>
        <source>Tiles south of the room&apos;s corner</source>
        <translation>Ladrilhos ao sul do canto da sala</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganho</translation>
    </message>
    <message>
        <source>&amp;Swap for a Similar Sound</source>
        <translation>&amp;Trocar por um som parecido</translation>
    </message>
    <message>
        <source>&amp;Hear It Alone</source>
        <translation>&amp;Ouvir sozinho</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Fixar</translation>
    </message>
    <message>
        <source>Keep this sound when sounds are placed again</source>
        <translation>Manter este som quando os sons forem redistribuídos</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Remover</translation>
    </message>
    <message>
        <source>Remove this sound</source>
        <translation>Remover este som</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Trocar</translation>
    </message>
    <message>
        <source>Swap for a similar sound</source>
        <translation>Trocar por um som parecido</translation>
    </message>
    <message>
        <source>How much of the bed loops</source>
        <translation>Quanto da cama toca em loop</translation>
    </message>
    <message>
        <source>What sets the stinger off</source>
        <translation>O que dispara o stinger</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>No bed</source>
        <translation>Sem cama</translation>
    </message>
    <message>
        <source>Add a sound, or drop one from Sounds on a room of the map.</source>
        <translation>Inclua um som, ou arraste um de Sons para uma sala do mapa.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayersPanel</name>
    <message>
        <source>Layers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>Walk</source>
        <translation>Percurso</translation>
    </message>
    <message>
        <source>A timeline of the walk along the path</source>
        <translation>Uma linha do tempo do percurso pelo caminho</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Sala</translation>
    </message>
    <message>
        <source>Every sound of one room, and its reverb</source>
        <translation>Todos os sons de uma sala, e seu reverb</translation>
    </message>
    <message>
        <source>Room whose sounds are edited</source>
        <translation>Sala cujos sons são editados</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>Add a sound to this room</source>
        <translation>Incluir um som nesta sala</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Hide the layers</source>
        <translation>Ocultar as camadas</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Cômodo %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LearningDialog</name>
    <message>
        <source>Cannot tell: no run met it</source>
        <translation>Incerto: em nenhuma partida</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Too little to test it on</source>
        <translation>Poucos dados para testar</translation>
    </message>
    <message>
        <source>Its lead is %1 to %2 points, at 95 %. Guessing gets half.</source>
        <translation>Sua vantagem é de %1 a %2 pontos, a 95%. Chutando, acerta-se metade.</translation>
    </message>
    <message>
        <source>Better: recommended</source>
        <translation>Melhor: recomendado</translation>
    </message>
    <message>
        <source>Not shown to be better</source>
        <translation>Não se mostrou melhor</translation>
    </message>
    <message>
        <source>The rule&apos;s numbers</source>
        <translation>Os números da regra</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Atual</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustado</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Acurácia</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>&amp;Use the Fitted Rule</source>
        <translation>&amp;Usar a regra ajustada</translation>
    </message>
    <message>
        <source>&amp;Predict Traces</source>
        <translation>&amp;Prever traçados</translation>
    </message>
    <message>
        <source>Learn from Traces</source>
        <translation>Aprender com traçados</translation>
    </message>
    <message>
        <source>Your own annotated runs</source>
        <translation>Suas partidas anotadas</translation>
    </message>
    <message>
        <source>Another study…</source>
        <translation>Outro estudo…</translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation>Abrir estudo</translation>
    </message>
    <message>
        <source>Use Fitted Rule</source>
        <translation>Usar regra ajustada</translation>
    </message>
    <message>
        <source>With the numbers that can be told, rounded to 0.05</source>
        <translation>Com os números que se podem determinar, arredondados a 0,05</translation>
    </message>
    <message>
        <source>Bots play each suggestion, and the nearest neighbours say what would be felt</source>
        <translation>Bots jogam cada sugestão, e os vizinhos mais próximos dizem o que se sentiria</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Partidas</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>De</translation>
    </message>
    <message>
        <source>The tension rule, fitted</source>
        <translation>A regra de tensão, ajustada</translation>
    </message>
    <message>
        <source>Is either model better than the rule that you have?</source>
        <translation>Algum dos modelos é melhor que a sua regra?</translation>
    </message>
    <message>
        <source>Playing the runs again…</source>
        <translation>Repetindo as partidas…</translation>
    </message>
    <message>
        <source>They are of simulated participants, not people.</source>
        <translation>São de participantes simulados, não de pessoas.</translation>
    </message>
    <message numerus="yes">
        <source>%n could not be read: %1</source>
        <translation>
            <numerusform>%n não pôde ser lida: %1</numerusform>
            <numerusform>%n não puderam ser lidas: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>There is no annotated run here yet. Play a manor (F5) and annotate the run (F8), three times at least; or choose a study.</source>
        <translation>Ainda não há partidas anotadas aqui. Jogue uma mansão (F5) e anote a partida (F8), ao menos três vezes; ou escolha um estudo.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s), in which the trace changes clearly %1 times.</source>
        <translation>
            <numerusform>%n partida, em que o traçado muda claramente %1 vezes.</numerusform>
            <numerusform>%n partidas, em que o traçado muda claramente %1 vezes.</numerusform>
        </translation>
    </message>
    <message>
        <source>To predict traces it takes %1, and some each way.</source>
        <translation>Para prever traçados são necessárias %1, com algumas em cada sentido.</translation>
    </message>
    <message>
        <source>A light takes</source>
        <translation>Uma luz tira</translation>
    </message>
    <message>
        <source>%1 adds</source>
        <translation>%1 soma</translation>
    </message>
    <message>
        <source>The fitted rule</source>
        <translation>A regra ajustada</translation>
    </message>
    <message>
        <source>Which of two rooms felt tenser</source>
        <translation>Qual de duas salas foi mais tensa</translation>
    </message>
    <message>
        <source>Nearest neighbours</source>
        <translation>Vizinhos mais próximos</translation>
    </message>
    <message>
        <source>Whether the trace rose or fell</source>
        <translation>Se o traçado subiu ou desceu</translation>
    </message>
    <message>
        <source>Cannot tell: under three runs met it</source>
        <translation>Incerto: em menos de três partidas</translation>
    </message>
    <message>
        <source>Cannot tell: traces ignore the rooms</source>
        <translation>Incerto: traçados ignoram as salas</translation>
    </message>
    <message>
        <source>Cannot tell: too uncertain</source>
        <translation>Incerto: intervalo amplo demais</translation>
    </message>
    <message>
        <source>Yours is within the interval</source>
        <translation>O seu está no intervalo</translation>
    </message>
    <message>
        <source>Differs from yours</source>
        <translation>Difere do seu</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>IC de 95%</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Passa a</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredito</translation>
    </message>
    <message>
        <source>Your rule&apos;s</source>
        <translation>Sua regra</translation>
    </message>
    <message>
        <source>A trace has no units, so a monster&apos;s number stays as it is, and the others are measured against it. What is taken cannot go below 0.</source>
        <translation>Um traçado não tem unidade, então o número do monstro fica como está, e os outros são medidos em relação a ele. O que se tira não pode ser menor que 0.</translation>
    </message>
    <message>
        <source>A monster adds</source>
        <translation>Um monstro soma</translation>
    </message>
    <message>
        <source>The unit</source>
        <translation>A unidade</translation>
    </message>
    <message>
        <source>A room without one takes</source>
        <translation>Uma sala sem ele tira</translation>
    </message>
    <message>
        <source>Asked, of runs held out</source>
        <translation>Pergunta, em partidas reservadas</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelDocument</name>
    <message>
        <source>Untitled manor</source>
        <translation>Mansão sem título</translation>
    </message>
    <message>
        <source>Untitled manor %1</source>
        <translation>Mansão sem título %1</translation>
    </message>
    <message>
        <source>Read File Again</source>
        <translation>Reler arquivo</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelExports</name>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>Exportar ima&amp;gem…</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Exportar imagem</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>Imagens PNG</translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation>Desenhos SVG</translation>
    </message>
    <message>
        <source>Export &amp;Walk as Sound…</source>
        <translation>Exportar &amp;passeio como som…</translation>
    </message>
    <message>
        <source>Export Walk</source>
        <translation>Exportar passeio</translation>
    </message>
    <message>
        <source>WAV sounds</source>
        <translation>Sons WAV</translation>
    </message>
    <message>
        <source>Export for an Au&amp;dio Workstation…</source>
        <translation>Exportar para uma &amp;DAW…</translation>
    </message>
    <message>
        <source>Export for an Audio Workstation</source>
        <translation>Exportar para uma DAW</translation>
    </message>
    <message>
        <source>Reaper projects</source>
        <translation>Projetos do Reaper</translation>
    </message>
    <message>
        <source>The mix and its stems</source>
        <translation>A mixagem e seus stems</translation>
    </message>
    <message>
        <source>Export for a &amp;Game Engine</source>
        <translation>Exportar para motor de &amp;jogo</translation>
    </message>
    <message>
        <source>&amp;Godot Project…</source>
        <translation>Projeto do &amp;Godot…</translation>
    </message>
    <message>
        <source>&amp;Model or Map…</source>
        <translation>&amp;Modelo ou mapa…</translation>
    </message>
    <message>
        <source>Export for a Game Engine</source>
        <translation>Exportar para motor de jogo</translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation>Modelos glTF para Godot, Unity e Unreal</translation>
    </message>
    <message>
        <source>Tiled maps</source>
        <translation>Mapas do Tiled</translation>
    </message>
    <message>
        <source>LDtk projects</source>
        <translation>Projetos do LDtk</translation>
    </message>
    <message>
        <source>TrenchBroom maps</source>
        <translation>Mapas do TrenchBroom</translation>
    </message>
    <message>
        <source>Export &amp;Again</source>
        <translation>Exportar de &amp;novo</translation>
    </message>
    <message>
        <source>Export on Every &amp;Save</source>
        <translation>Exportar ao &amp;salvar</translation>
    </message>
    <message>
        <source>Plain &amp;Blockout</source>
        <translation>&amp;Blockout simples</translation>
    </message>
    <message>
        <source>Choose a Godot Project, or an Empty Folder</source>
        <translation>Escolha um projeto do Godot ou uma pasta vazia</translation>
    </message>
    <message numerus="yes">
        <source>the map was exported with %n problem(s), listed below it.</source>
        <translation>
            <numerusform>o mapa foi exportado com %n problema, listado abaixo dele.</numerusform>
            <numerusform>o mapa foi exportado com %n problemas, listados abaixo dele.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Exportado: %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelFiles</name>
    <message>
        <source>Frisson levels</source>
        <translation>Níveis do Frisson</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Roteiros</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>A exportação falhou.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>Open Level</source>
        <translation>Abrir nível</translation>
    </message>
    <message>
        <source>&amp;Import Frame…</source>
        <translation>&amp;Importar roteiro…</translation>
    </message>
    <message>
        <source>Import Frame</source>
        <translation>Importar roteiro</translation>
    </message>
    <message>
        <source>Export &amp;Frame…</source>
        <translation>E&amp;xportar roteiro…</translation>
    </message>
    <message>
        <source>The frame was not imported.</source>
        <translation>O roteiro não foi importado.</translation>
    </message>
    <message>
        <source>Save Level</source>
        <translation>Salvar nível</translation>
    </message>
    <message>
        <source>Export Frame</source>
        <translation>Exportar roteiro</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Exportado: %1</translation>
    </message>
    <message>
        <source>manor</source>
        <translation>mansão</translation>
    </message>
    <message>
        <source>the saved manor does not follow its curve. Pick a suggestion and save again if it should.</source>
        <translation>a mansão salva não segue sua curva. Se deveria seguir, escolha uma sugestão e salve de novo.</translation>
    </message>
    <message>
        <source>New from &amp;Example</source>
        <translation>Novo a partir de &amp;exemplo</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fechar</translation>
    </message>
    <message>
        <source>&amp;Locate Missing Sounds…</source>
        <translation>&amp;Localizar sons ausentes…</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localizar…</translation>
    </message>
    <message>
        <source>Where Are the Sounds?</source>
        <translation>Onde estão os sons?</translation>
    </message>
    <message>
        <source>Find Moved Sounds</source>
        <translation>Localizar sons movidos</translation>
    </message>
    <message>
        <source>Sounds found: %1.</source>
        <translation>Sons encontrados: %1.</translation>
    </message>
    <message>
        <source>Levels, and maps of Tiled and LDtk</source>
        <translation>Níveis e mapas do Tiled e do LDtk</translation>
    </message>
    <message>
        <source>The map was not opened.</source>
        <translation>O mapa não foi aberto.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelTabs</name>
    <message>
        <source>Open levels</source>
        <translation>Níveis abertos</translation>
    </message>
    <message>
        <source>%1 •</source>
        <translation>%1 •</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelsWorkspace</name>
    <message>
        <source>Change Sounds</source>
        <translation>Alterar sons</translation>
    </message>
    <message>
        <source>Nothing can be played: %1.</source>
        <translation>Nada pode ser tocado: %1.</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>&amp;Roteiro</translation>
    </message>
    <message>
        <source>&amp;Manor</source>
        <translation>&amp;Mansão</translation>
    </message>
    <message>
        <source>Evolving manors</source>
        <translation>Evoluindo mansões</translation>
    </message>
    <message>
        <source>Preparing sounds</source>
        <translation>Preparando sons</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Silent: %1</source>
        <translation>Sem som: %1</translation>
    </message>
    <message>
        <source>this level has other sounds than its suggestions will get. You can change theirs under Sounds.</source>
        <translation>este nível tem sons diferentes dos que suas sugestões receberão. Você pode mudar os delas em Sons.</translation>
    </message>
    <message>
        <source>Find Moved Sounds</source>
        <translation>Localizar sons movidos</translation>
    </message>
    <message>
        <source>&amp;Suggestions</source>
        <translation>&amp;Sugestões</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Jogar</translation>
    </message>
    <message>
        <source>Making the video</source>
        <translation>Gerando o vídeo</translation>
    </message>
    <message>
        <source>Bots are playing</source>
        <translation>Bots jogando</translation>
    </message>
    <message>
        <source>&amp;Stop Predicting Traces</source>
        <translation>&amp;Parar de prever traçados</translation>
    </message>
    <message>
        <source>&amp;Learn from Traces…</source>
        <translation>Aprender com &amp;traçados…</translation>
    </message>
    <message>
        <source>Predicting traces</source>
        <translation>Prevendo traçados</translation>
    </message>
    <message>
        <source>&amp;Campaign</source>
        <translation>&amp;Campanha</translation>
    </message>
    <message>
        <source>&amp;Show the Campaign</source>
        <translation>&amp;Mostrar a campanha</translation>
    </message>
    <message>
        <source>&amp;Add This Level to It</source>
        <translation>&amp;Adicionar este nível a ela</translation>
    </message>
    <message numerus="yes">
        <source>%n sound file(s) of this level cannot be found, such as %1.</source>
        <translation>
            <numerusform>%n arquivo de som deste nível não foi encontrado: %1.</numerusform>
            <numerusform>%n arquivos de som deste nível não foram encontrados, como %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>On the curve</source>
        <translation>Na curva</translation>
    </message>
    <message>
        <source>Drag a point</source>
        <translation>Arrastar um ponto</translation>
    </message>
    <message>
        <source>Change one room</source>
        <translation>Alterar uma sala</translation>
    </message>
    <message>
        <source>Drag anywhere else</source>
        <translation>Arrastar em outro lugar</translation>
    </message>
    <message>
        <source>Draw freehand</source>
        <translation>Desenhar à mão livre</translation>
    </message>
    <message>
        <source>Left, Right, Home, End</source>
        <translation>←, →, Home, End</translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation>Ir a uma sala</translation>
    </message>
    <message>
        <source>Up, Down</source>
        <translation>↑, ↓</translation>
    </message>
    <message>
        <source>Change its tension by 0.1, or by 0.5 with Shift</source>
        <translation>Mudar sua tensão em 0,1, ou em 0,5 com Shift</translation>
    </message>
    <message>
        <source>0, 1, 2, 3</source>
        <translation>0, 1, 2, 3</translation>
    </message>
    <message>
        <source>Set its tension</source>
        <translation>Definir sua tensão</translation>
    </message>
    <message>
        <source>Shift+Left, Shift+Right</source>
        <translation>Shift+←, Shift+→</translation>
    </message>
    <message>
        <source>Draw its tension on into the next room</source>
        <translation>Estender sua tensão à sala vizinha</translation>
    </message>
    <message>
        <source>Insert or +, Delete or -</source>
        <translation>Insert ou +, Delete ou -</translation>
    </message>
    <message>
        <source>Add a room after it, or remove it</source>
        <translation>Adicionar uma sala depois dela, ou removê-la</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Sugestões</translation>
    </message>
    <message>
        <source>Point, or Tab</source>
        <translation>Apontar, ou Tab</translation>
    </message>
    <message>
        <source>See what would change</source>
        <translation>Ver o que mudaria</translation>
    </message>
    <message>
        <source>Click, or Alt+1 to Alt+8</source>
        <translation>Clique, ou Alt+1 a Alt+8</translation>
    </message>
    <message>
        <source>Pick a manor</source>
        <translation>Escolher uma mansão</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>No mapa</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Roda</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation>Arrastar, ou Shift+setas</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Deslocar</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Setas</translation>
    </message>
    <message>
        <source>Go from room to room</source>
        <translation>Ir de sala em sala</translation>
    </message>
    <message>
        <source>Click, or Enter</source>
        <translation>Clique, ou Enter</translation>
    </message>
    <message>
        <source>Hear a room, or stop hearing it</source>
        <translation>Ouvir uma sala, ou parar de ouvi-la</translation>
    </message>
    <message>
        <source>Drop a sound, or Delete</source>
        <translation>Soltar um som, ou Delete</translation>
    </message>
    <message>
        <source>Pin it to a room, or unpin it</source>
        <translation>Fixá-lo numa sala, ou desafixá-lo</translation>
    </message>
    <message>
        <source>Right-click, or the menu key</source>
        <translation>Clique direito, ou tecla de menu</translation>
    </message>
    <message>
        <source>Name, lock or delete a room</source>
        <translation>Nomear, travar ou excluir uma sala</translation>
    </message>
    <message>
        <source>With a tool in hand</source>
        <translation>Com uma ferramenta</translation>
    </message>
    <message>
        <source>Arrows, then Space</source>
        <translation>Setas, depois Espaço</translation>
    </message>
    <message>
        <source>Move, then click, or begin and end a drag</source>
        <translation>Mover e clicar, ou começar e terminar um arrasto</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Take the drag back, or put the tool down</source>
        <translation>Cancelar o arrasto, ou largar a ferramenta</translation>
    </message>
    <message>
        <source>Drag with the middle button</source>
        <translation>Arrastar com o botão do meio</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Níveis</translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation>Page Up, Page Down</translation>
    </message>
    <message>
        <source>Go to the storey above or below</source>
        <translation>Ir ao andar de cima ou de baixo</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translation>Lendo o mapa</translation>
    </message>
    <message>
        <source>On the timeline</source>
        <translation>Na linha do tempo</translation>
    </message>
    <message>
        <source>Click a clip, or arrows</source>
        <translation>Clique em um clipe, ou setas</translation>
    </message>
    <message>
        <source>Select a sound</source>
        <translation>Selecionar um som</translation>
    </message>
    <message>
        <source>Click elsewhere, or Enter</source>
        <translation>Clique fora dele, ou Enter</translation>
    </message>
    <message>
        <source>Listen from there</source>
        <translation>Ouvir a partir dali</translation>
    </message>
    <message>
        <source>Wheel, + or -</source>
        <translation>Roda, + ou -</translation>
    </message>
    <message>
        <source>Analysing the sound</source>
        <translation>Analisando o som</translation>
    </message>
    <message>
        <source>The sound cannot be added: %1.</source>
        <translation>O som não pode ser incluído: %1.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LibraryFiles</name>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nada foi alterado.</translation>
    </message>
    <message>
        <source>Add a Folder of Sounds</source>
        <translation>Adicionar uma pasta de sons</translation>
    </message>
    <message>
        <source>Export the Ranking</source>
        <translation>Exportar o ranking</translation>
    </message>
    <message>
        <source>ranking</source>
        <translation>ranking</translation>
    </message>
    <message>
        <source>Export the Answers</source>
        <translation>Exportar as respostas</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>respostas</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Salvo: %1.</translation>
    </message>
    <message>
        <source>Import Answers</source>
        <translation>Importar respostas</translation>
    </message>
    <message>
        <source>The library has all of those answers already.</source>
        <translation>A biblioteca já tem todas essas respostas.</translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln new answer(s).</source>
        <translation>
            <numerusform>%Ln resposta nova importada.</numerusform>
            <numerusform>%Ln respostas novas importadas.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::LibrarySession</name>
    <message>
        <source>Opening it was cancelled.</source>
        <translation>A abertura foi cancelada.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LinkView</name>
    <message>
        <source>The link</source>
        <translation>O link</translation>
    </message>
    <message>
        <source>Who can reach it</source>
        <translation>Quem pode acessá-lo</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Este computador</translation>
    </message>
    <message>
        <source>The network</source>
        <translation>A rede</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>Código QR</translation>
    </message>
</context>
<context>
    <name>frisson::studio::Listener</name>
    <message>
        <source>there is no sound device</source>
        <translation>não há dispositivo de som</translation>
    </message>
    <message>
        <source>the sound device has stopped</source>
        <translation>o dispositivo de som parou</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ListeningStage</name>
    <message>
        <source>Please call the researcher. %1</source>
        <translation>Por favor, chame o pesquisador. %1</translation>
    </message>
    <message>
        <source>Pair %1 of %2</source>
        <translation>Par %1 de %2</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LslPanel</name>
    <message>
        <source>Lab Streaming Layer</source>
        <translation>Lab Streaming Layer</translation>
    </message>
    <message>
        <source>Find streams</source>
        <translation>Procurar fluxos</translation>
    </message>
    <message>
        <source>Send ratings and steps</source>
        <translation>Enviar avaliações e etapas</translation>
    </message>
    <message>
        <source>As two streams, which anyone on this network can read</source>
        <translation>Como dois fluxos, que qualquer pessoa nesta rede pode ler</translation>
    </message>
    <message>
        <source>The streams to record</source>
        <translation>Os fluxos a gravar</translation>
    </message>
    <message>
        <source>Nothing can be sent</source>
        <translation>Nada pode ser enviado</translation>
    </message>
    <message>
        <source>That stream cannot be recorded</source>
        <translation>Não é possível gravar esse fluxo</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>marcadores</translation>
    </message>
    <message numerus="yes">
        <source>%Ln channel(s)</source>
        <translation>
            <numerusform>%Ln canal</numerusform>
            <numerusform>%Ln canais</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation>%1 a %2 Hz</translation>
    </message>
    <message>
        <source>received: %L1</source>
        <translation>recebidos: %L1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Tick the streams to record while somebody takes part.</source>
        <translation>Marque os fluxos a gravar enquanto alguém participa.</translation>
    </message>
    <message>
        <source>Looking for streams…</source>
        <translation>Procurando fluxos…</translation>
    </message>
    <message>
        <source>No stream was found. Start the device&apos;s or the game&apos;s program, and look again.</source>
        <translation>Nenhum fluxo foi encontrado. Inicie o programa do aparelho ou do jogo e procure de novo.</translation>
    </message>
    <message>
        <source>Records a lab&apos;s devices and a game&apos;s markers live.</source>
        <translation>Grava ao vivo os aparelhos de um laboratório e os marcadores de um jogo.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LslService</name>
    <message>
        <source>The end of the stream “%1” could not be saved: %2</source>
        <translation>Não foi possível salvar o fim do fluxo “%1”: %2</translation>
    </message>
    <message>
        <source>The stream “%1” cannot be saved, and is held until it can: %2</source>
        <translation>Não é possível salvar o fluxo “%1”, que fica retido até lá: %2</translation>
    </message>
    <message>
        <source>Nothing comes from the stream “%1”. Frisson keeps trying.</source>
        <translation>Nada chega do fluxo “%1”. O Frisson continua tentando.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sai&amp;r</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Mouse e teclas</translation>
    </message>
    <message>
        <source>&amp;About Frisson</source>
        <translation>&amp;Sobre o Frisson</translation>
    </message>
    <message>
        <source>Reading sounds</source>
        <translation>Lendo sons</translation>
    </message>
    <message>
        <source>Ranking sounds</source>
        <translation>Ordenando sons</translation>
    </message>
    <message>
        <source>Reopen the window now?</source>
        <translation>Reabrir a janela agora?</translation>
    </message>
    <message>
        <source>The change shows the next time that it opens.</source>
        <translation>A mudança aparece na próxima vez que ela abrir.</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>Reabrir</translation>
    </message>
    <message>
        <source>Close before the work is finished?</source>
        <translation>Fechar antes de o trabalho terminar?</translation>
    </message>
    <message>
        <source>Closing breaks this off:</source>
        <translation>Fechar interrompe o seguinte:</translation>
    </message>
    <message>
        <source>Close Anyway</source>
        <translation>Fechar mesmo assim</translation>
    </message>
    <message>
        <source>About Frisson</source>
        <translation>Sobre o Frisson</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Frisson %1&lt;/h3&gt;&lt;p&gt;A studio for authoring what players feel. Free software under the GNU General Public License, version 3.&lt;/p&gt;&lt;p&gt;Frames, the tension rule, sonification and the laboratory follow Phil Lopes&apos;s thesis on Sonancia (2017). The sound model is fitted to the listening test of Lopes, Liapis and Yannakakis (2017). Tracks for a driver follow Togelius, De Nardi and Lucas (2007), and tracks for an arousal curve Barthet, Branco, Gallotta, Khalifa and Yannakakis (2024). Maps follow Raffe, Zambetta, Li and Stanley, and the sharing game and campaigns Grappiolo, Cheong, Togelius, Khaled and Yannakakis (2011).&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Frisson %1&lt;/h3&gt;&lt;p&gt;Um estúdio para criar o que os jogadores sentem. Software livre sob a Licença Pública Geral GNU, versão 3.&lt;/p&gt;&lt;p&gt;Os roteiros, a regra de tensão, a sonificação e o laboratório seguem a tese de Phil Lopes sobre o Sonancia (2017). O modelo de som é ajustado ao teste de escuta de Lopes, Liapis e Yannakakis (2017). As pistas para um piloto seguem Togelius, De Nardi e Lucas (2007), e as pistas para uma curva de ativação, Barthet, Branco, Gallotta, Khalifa e Yannakakis (2024). Os mapas seguem Raffe, Zambetta, Li e Stanley, e o jogo da partilha e as campanhas, Grappiolo, Cheong, Togelius, Khaled e Yannakakis (2011).&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ManorPanel</name>
    <message>
        <source>Your manor</source>
        <translation>Sua mansão</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Red&amp;uzir</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Amp&amp;liar</translation>
    </message>
    <message>
        <source>&amp;Whole Manor</source>
        <translation>Mansão &amp;inteira</translation>
    </message>
    <message>
        <source>&amp;Sounds…</source>
        <translation>S&amp;ons…</translation>
    </message>
    <message>
        <source>Use your own sounds, and choose how they are placed</source>
        <translation>Use seus próprios sons e escolha como são distribuídos</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>Ou&amp;vir</translation>
    </message>
    <message>
        <source>Hear a walk along the path</source>
        <translation>Ouvir um passeio pelo caminho</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>&amp;Parar</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) on the path</source>
        <translation>
            <numerusform>%n sala no caminho</numerusform>
            <numerusform>%n salas no caminho</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n side room(s)</source>
        <translation>
            <numerusform>%n sala lateral</numerusform>
            <numerusform>%n salas laterais</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2): %3, tension %4.
%5</source>
        <translation>%1 (%2): %3, tensão %4.
%5</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Sala %1</translation>
    </message>
    <message>
        <source>It has no sound.</source>
        <translation>Não tem som.</translation>
    </message>
    <message>
        <source>Sound: %1</source>
        <translation>Som: %1</translation>
    </message>
    <message>
        <source>Sound: %1, tenser than %2 % of the sounds (score %3)</source>
        <translation>Som: %1, mais tenso que %2% dos sons (pontuação %3)</translation>
    </message>
    <message>
        <source>%1 and %2, on %3 by %4 tiles.
%5</source>
        <translation>%1 e %2, em %3 por %4 ladrilhos.
%5</translation>
    </message>
    <message>
        <source>&amp;Place the Sounds Again</source>
        <translation>Redistri&amp;buir os sons</translation>
    </message>
    <message>
        <source>Pinned sound: %1. Press Delete, or right-click, to unpin it.</source>
        <translation>Som fixado: %1. Pressione Delete ou clique com o botão direito para desafixá-lo.</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Ferramentas</translation>
    </message>
    <message numerus="yes">
        <source>If you take it: a whole new house of %n room(s).</source>
        <translation>
            <numerusform>Se você aceitar: uma casa toda nova, de %n sala.</numerusform>
            <numerusform>Se você aceitar: uma casa toda nova, de %n salas.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Mend All Problems</source>
        <translation>&amp;Corrigir todos os problemas</translation>
    </message>
    <message>
        <source>&amp;Unlock All Rooms</source>
        <translation>&amp;Destravar todas as salas</translation>
    </message>
    <message>
        <source>Name t&amp;he Room Pointed At…</source>
        <translation>&amp;Nomear a sala apontada…</translation>
    </message>
    <message>
        <source>Point at a room and press F2 to name it, or right-click it.</source>
        <translation>Aponte para uma sala e pressione F2 para nomeá-la, ou clique nela com o botão direito.</translation>
    </message>
    <message>
        <source>Your Own &amp;Elements…</source>
        <translation>Seus &amp;elementos…</translation>
    </message>
    <message>
        <source>&amp;Resize Plot…</source>
        <translation>Redimensionar &amp;terreno…</translation>
    </message>
    <message>
        <source>It does not follow your curve closely. Pick a suggestion, or take the frame from the map.</source>
        <translation>Ela não segue sua curva de perto. Escolha uma sugestão ou tire o roteiro do mapa.</translation>
    </message>
    <message>
        <source>%1, “%2”</source>
        <translation>%1, “%2”</translation>
    </message>
    <message>
        <source>%1, locked</source>
        <translation>%1, travada</translation>
    </message>
    <message>
        <source>Another way is just as short. Each has its own line on the map, and its own curve.</source>
        <translation>Outro caminho é igualmente curto. Cada um tem sua linha no mapa e sua curva.</translation>
    </message>
    <message>
        <source>Side room %1</source>
        <translation>Sala lateral %1</translation>
    </message>
    <message>
        <source>%1, double height</source>
        <translation>%1, pé-direito duplo</translation>
    </message>
    <message>
        <source>La&amp;yers</source>
        <translation>Ca&amp;madas</translation>
    </message>
    <message>
        <source>Show the timeline of the walk, and edit each room&apos;s sounds</source>
        <translation>Mostrar a linha do tempo do percurso e editar os sons de cada sala</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapCommands</name>
    <message>
        <source>Mend Problem</source>
        <translation>Corrigir problema</translation>
    </message>
    <message>
        <source>Mend All Problems</source>
        <translation>Corrigir todos os problemas</translation>
    </message>
    <message>
        <source>Edit Elements</source>
        <translation>Editar elementos</translation>
    </message>
    <message>
        <source>Resize Plot</source>
        <translation>Redimensionar terreno</translation>
    </message>
    <message>
        <source>Unlock All Rooms</source>
        <translation>Destravar todas as salas</translation>
    </message>
    <message>
        <source>Name Room</source>
        <translation>Nomear sala</translation>
    </message>
    <message>
        <source>Name, or nothing for none:</source>
        <translation>Nome, ou vazio para nenhum:</translation>
    </message>
    <message>
        <source>Pin Sound</source>
        <translation>Fixar som</translation>
    </message>
    <message>
        <source>Unpin Sound</source>
        <translation>Desafixar som</translation>
    </message>
    <message>
        <source>&amp;Unpin Its Sound</source>
        <translation>&amp;Desafixar o som</translation>
    </message>
    <message>
        <source>&amp;Name…</source>
        <translation>&amp;Nomear…</translation>
    </message>
    <message>
        <source>Un&amp;lock</source>
        <translation>Des&amp;travar</translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation>&amp;Travar</translation>
    </message>
    <message>
        <source>Change Lock</source>
        <translation>Alterar trava</translation>
    </message>
    <message>
        <source>&amp;Pin a Sound</source>
        <translation>&amp;Fixar um som</translation>
    </message>
    <message>
        <source>Add a &amp;Side Path from Here</source>
        <translation>Adicionar caminho &amp;lateral daqui</translation>
    </message>
    <message>
        <source>&amp;Delete Room</source>
        <translation>&amp;Excluir sala</translation>
    </message>
    <message>
        <source>Delete Room</source>
        <translation>Excluir sala</translation>
    </message>
    <message>
        <source>The One That It &amp;Has</source>
        <translation>O que ela já &amp;tem</translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation>De um &amp;arquivo…</translation>
    </message>
    <message>
        <source>Pin a Sound</source>
        <translation>Fixar um som</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>Pla&amp;y from Here</source>
        <translation>Jogar da&amp;qui</translation>
    </message>
    <message>
        <source>Change Kind of Room</source>
        <translation>Alterar tipo de sala</translation>
    </message>
    <message>
        <source>No Particular Kind</source>
        <translation>Nenhum tipo específico</translation>
    </message>
    <message>
        <source>D&amp;ouble Height (Removes the Floor Above)</source>
        <translation>Pé-direito d&amp;uplo (remove o piso acima)</translation>
    </message>
    <message>
        <source>D&amp;ouble Height</source>
        <translation>Pé-direito d&amp;uplo</translation>
    </message>
    <message>
        <source>Change Height</source>
        <translation>Alterar altura</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapEvaluationPage</name>
    <message>
        <source>skipped %1</source>
        <translation>ignorado: %1</translation>
    </message>
    <message>
        <source>This player</source>
        <translation>Este jogador</translation>
    </message>
    <message>
        <source>All players</source>
        <translation>Todos os jogadores</translation>
    </message>
    <message>
        <source>Simulated players, not people</source>
        <translation>Jogadores simulados, não pessoas</translation>
    </message>
    <message>
        <source>Optimised maps so far, each from those before it</source>
        <translation>Mapas otimizados até aqui, cada um pelos anteriores</translation>
    </message>
    <message>
        <source>All maps so far, leaving one out</source>
        <translation>Todos os mapas até aqui, um de fora por vez</translation>
    </message>
    <message>
        <source>Enemies in optimised maps, %</source>
        <translation>Inimigos em mapas otimizados, %</translation>
    </message>
    <message>
        <source>Enemies in random maps, %</source>
        <translation>Inimigos em mapas aleatórios, %</translation>
    </message>
    <message>
        <source>What is held out</source>
        <translation>O que é reservado</translation>
    </message>
    <message>
        <source>Are the optimised maps better?</source>
        <translation>Os mapas otimizados são melhores?</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>The last five rows are the optimised maps, by how their balance of pick-ups and enemies runs on the way to the exit.</source>
        <translation>As últimas cinco linhas são os mapas otimizados, conforme o equilíbrio entre itens e inimigos evolui até a saída.</translation>
    </message>
    <message>
        <source>Can likes be predicted?</source>
        <translation>Dá para prever o gosto?</translation>
    </message>
    <message>
        <source>How full were the maps? Brighter is more of them.</source>
        <translation>Quão cheios eram os mapas? Mais claro, mais mapas.</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Optimised</source>
        <translation>Otimizados</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Aleatórios</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>Liked</source>
        <translation>Curtidos</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>Avaliações</translation>
    </message>
    <message>
        <source>Always saying “like” gets %1 of these maps.</source>
        <translation>Dizer sempre “curtiu” acerta %1 destes mapas.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>Compare the model with other learners</source>
        <translation>Comparar o modelo com outros algoritmos</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapPanel</name>
    <message>
        <source>&amp;Hear by Pointing at the Map</source>
        <translation>O&amp;uvir ao apontar no mapa</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Eixo Y</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Eixo X</translation>
    </message>
    <message>
        <source>By sound</source>
        <translation>Pelo som</translation>
    </message>
    <message>
        <source>By feeling</source>
        <translation>Pela sensação</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Point to hear, circle to list, or drop a file.</source>
        <translation>Aponte, circule ou solte um arquivo.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapPlayPage</name>
    <message>
        <source>What it believes of you</source>
        <translation>O que ele pensa de você</translation>
    </message>
    <message>
        <source>Choose the next shape</source>
        <translation>Escolha a próxima forma</translation>
    </message>
    <message>
        <source>&amp;Surprise Me</source>
        <translation>&amp;Surpreenda-me</translation>
    </message>
    <message>
        <source>Surprise me</source>
        <translation>Surpreenda-me</translation>
    </message>
    <message>
        <source>A random map, which ignores your taste</source>
        <translation>Um mapa aleatório, que ignora seu gosto</translation>
    </message>
    <message>
        <source>Play it, rate it</source>
        <translation>Jogue e avalie</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Jogar</translation>
    </message>
    <message>
        <source>The next map</source>
        <translation>O próximo mapa</translation>
    </message>
    <message>
        <source>Counts as a like</source>
        <translation>Conta como “curti”</translation>
    </message>
    <message>
        <source>Counts as a dislike</source>
        <translation>Conta como “não curti”</translation>
    </message>
    <message>
        <source>Map %1 is random.</source>
        <translation>O mapa %1 é aleatório.</translation>
    </message>
    <message>
        <source>Map %1 is filled for you.</source>
        <translation>O mapa %1 foi preenchido para você.</translation>
    </message>
    <message>
        <source>The model gives it a %1 chance of pleasing you.</source>
        <translation>O modelo dá a ele %1 de chance de agradar você.</translation>
    </message>
    <message>
        <source>You can rate it without playing.</source>
        <translation>Você pode avaliá-lo sem jogar.</translation>
    </message>
    <message>
        <source>You got out. How was it?</source>
        <translation>Você escapou. Que tal?</translation>
    </message>
    <message>
        <source>You died in it. How was it?</source>
        <translation>Você morreu nele. Que tal?</translation>
    </message>
    <message>
        <source>You left it. How was it?</source>
        <translation>Você o abandonou. Que tal?</translation>
    </message>
    <message>
        <source>That one is rated. If no other comes, choose a shape.</source>
        <translation>Esse já foi avaliado. Se não vier outro, escolha uma forma.</translation>
    </message>
    <message>
        <source>From so few ratings, the model can only guess.</source>
        <translation>Com tão poucas avaliações, o modelo só pode chutar.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapSession</name>
    <message>
        <source>your own templates are not used. %1</source>
        <translation>seus próprios moldes não estão em uso. %1</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jogador %1</translation>
    </message>
    <message>
        <source>Rate Map</source>
        <translation>Avaliar mapa</translation>
    </message>
    <message>
        <source>Surprise Me</source>
        <translation>Surpreenda-me</translation>
    </message>
    <message>
        <source>Open Map</source>
        <translation>Abrir mapa</translation>
    </message>
    <message>
        <source>Choose Map</source>
        <translation>Escolher mapa</translation>
    </message>
    <message>
        <source>the profile is not being saved. %1</source>
        <translation>o perfil não está sendo salvo. %1</translation>
    </message>
    <message>
        <source>%1. That profile is left as it is, and another is used.</source>
        <translation>%1. Esse perfil fica como está, e outro é usado.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapToolBar</name>
    <message>
        <source>Look and Listen</source>
        <translation>Ver e ouvir</translation>
    </message>
    <message>
        <source>Click a room to hear it, or right-click for more. Scroll to zoom and drag to pan.</source>
        <translation>Clique numa sala para ouvi-la; botão direito para mais. A roda dá zoom.</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Sala</translation>
    </message>
    <message>
        <source>Draw Room</source>
        <translation>Desenhar sala</translation>
    </message>
    <message>
        <source>Drag to draw a room. It gets a door to a room that it touches.</source>
        <translation>Arraste para desenhar uma sala. Ela ganha uma porta para uma sala vizinha.</translation>
    </message>
    <message>
        <source>Paint Tiles</source>
        <translation>Pintar ladrilhos</translation>
    </message>
    <message>
        <source>Drag from inside a room to add tiles to it, or from outside for a new one.</source>
        <translation>Arraste de dentro de uma sala para ampliá-la, ou de fora para criar outra.</translation>
    </message>
    <message>
        <source>Erase Tiles</source>
        <translation>Apagar ladrilhos</translation>
    </message>
    <message>
        <source>Drag over tiles to erase them. Right-click a room to delete all of it.</source>
        <translation>Arraste sobre ladrilhos para apagá-los. Botão direito numa sala a exclui inteira.</translation>
    </message>
    <message>
        <source>Move Wall</source>
        <translation>Mover parede</translation>
    </message>
    <message>
        <source>Drag a wall to move it. Its doors go with it.</source>
        <translation>Arraste uma parede para movê-la. As portas vão junto.</translation>
    </message>
    <message>
        <source>Split Room</source>
        <translation>Dividir sala</translation>
    </message>
    <message>
        <source>Click in a room to split it there, or drag along the cut.</source>
        <translation>Clique numa sala para dividi-la ali, ou arraste ao longo do corte.</translation>
    </message>
    <message>
        <source>Merge Rooms</source>
        <translation>Unir salas</translation>
    </message>
    <message>
        <source>Click the wall between two rooms, or drag from one into the next.</source>
        <translation>Clique na parede entre duas salas, ou arraste de uma para a outra.</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Change Door</source>
        <translation>Alterar porta</translation>
    </message>
    <message>
        <source>Click a wall between two rooms to add a door, or a door to remove it.</source>
        <translation>Clique numa parede entre duas salas para pôr uma porta, ou numa porta para tirá-la.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Chave</translation>
    </message>
    <message>
        <source>Change Key</source>
        <translation>Alterar chave</translation>
    </message>
    <message>
        <source>Monster</source>
        <translation>Monstro</translation>
    </message>
    <message>
        <source>Change Monster</source>
        <translation>Alterar monstro</translation>
    </message>
    <message>
        <source>Click a room to add or remove its monster.</source>
        <translation>Clique numa sala para pôr ou tirar o monstro.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Change Light</source>
        <translation>Alterar luz</translation>
    </message>
    <message>
        <source>Click a room to add or remove its light.</source>
        <translation>Clique numa sala para pôr ou tirar a luz.</translation>
    </message>
    <message>
        <source>Your Own Element</source>
        <translation>Elemento seu</translation>
    </message>
    <message>
        <source>Change Element</source>
        <translation>Alterar elemento</translation>
    </message>
    <message>
        <source>Click a room to add or remove this element.</source>
        <translation>Clique numa sala para pôr ou tirar este elemento.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Move Start</source>
        <translation>Mover início</translation>
    </message>
    <message>
        <source>Click the room where the player starts.</source>
        <translation>Clique na sala onde o jogador começa.</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Move Objective</source>
        <translation>Mover objetivo</translation>
    </message>
    <message>
        <source>Click the room that the player must reach.</source>
        <translation>Clique na sala que o jogador deve alcançar.</translation>
    </message>
    <message>
        <source>Lock Room</source>
        <translation>Travar sala</translation>
    </message>
    <message>
        <source>Change Lock</source>
        <translation>Alterar trava</translation>
    </message>
    <message>
        <source>Click a room to keep it as it is in every suggestion, or to let it go.</source>
        <translation>Clique numa sala para mantê-la como está em todas as sugestões, ou para liberá-la.</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Chave %1</translation>
    </message>
    <message>
        <source>Which key</source>
        <translation>Qual chave</translation>
    </message>
    <message>
        <source>Which element</source>
        <translation>Qual elemento</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Select and Move</source>
        <translation>Selecionar e mover</translation>
    </message>
    <message>
        <source>Move on the Map</source>
        <translation>Mover no mapa</translation>
    </message>
    <message>
        <source>Drag rooms, or the things in them. Shift-click or drag a box to select several rooms.</source>
        <translation>Arraste salas ou o que há nelas. Shift+clique ou uma caixa seleciona várias.</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Escada</translation>
    </message>
    <message>
        <source>Change Stairs</source>
        <translation>Alterar escada</translation>
    </message>
    <message>
        <source>Click or drag in a room that has another above or below it. Click stairs to remove them.</source>
        <translation>Clique numa sala com outra acima ou abaixo. Clique numa escada para removê-la.</translation>
    </message>
    <message>
        <source>Click a door or stairs to lock them with this key, and a room to put the key there.</source>
        <translation>Clique numa porta ou escada para exigir esta chave, e numa sala para pô-la lá.</translation>
    </message>
    <message>
        <source>Picture to Trace</source>
        <translation>Imagem de referência</translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation>Posicionar imagem</translation>
    </message>
    <message>
        <source>Drag the picture to move it, or one of its corners to scale it.</source>
        <translation>Arraste a imagem para movê-la, ou um canto para redimensioná-la.</translation>
    </message>
    <message>
        <source>Where the stairs lead</source>
        <translation>Para onde a escada leva</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>Para cima</translation>
    </message>
    <message>
        <source>Downwards</source>
        <translation>Para baixo</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapsWorkspace</name>
    <message>
        <source>&amp;New Player…</source>
        <translation>&amp;Novo jogador…</translation>
    </message>
    <message>
        <source>New player…</source>
        <translation>Novo jogador…</translation>
    </message>
    <message>
        <source>New Player</source>
        <translation>Novo jogador</translation>
    </message>
    <message>
        <source>Their name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Jogar</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <translation>Analisar</translation>
    </message>
    <message>
        <source>Export the E&amp;valuation…</source>
        <translation>Exportar a aná&amp;lise…</translation>
    </message>
    <message>
        <source>Export the Evaluation</source>
        <translation>Exportar a análise</translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation>Arquivos JSON</translation>
    </message>
    <message>
        <source>evaluation</source>
        <translation>análise</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jogador</translation>
    </message>
    <message>
        <source>Frisson maps and templates</source>
        <translation>Mapas e moldes do Frisson</translation>
    </message>
    <message>
        <source>&amp;Delete This Player…</source>
        <translation>E&amp;xcluir este jogador…</translation>
    </message>
    <message>
        <source>&amp;Open a Map or Templates…</source>
        <translation>&amp;Abrir mapa ou moldes…</translation>
    </message>
    <message>
        <source>Open a Map or Templates</source>
        <translation>Abrir mapa ou moldes</translation>
    </message>
    <message>
        <source>&amp;Export the Map…</source>
        <translation>&amp;Exportar o mapa…</translation>
    </message>
    <message>
        <source>Export the Map</source>
        <translation>Exportar o mapa</translation>
    </message>
    <message>
        <source>Frisson maps</source>
        <translation>Mapas do Frisson</translation>
    </message>
    <message>
        <source>Tiled maps</source>
        <translation>Mapas do Tiled</translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation>Modelos glTF para Godot, Unity e Unreal</translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation>Desenhos SVG</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>Imagens PNG</translation>
    </message>
    <message>
        <source>map</source>
        <translation>mapa</translation>
    </message>
    <message>
        <source>Save the Built-in &amp;Templates…</source>
        <translation>Salvar os &amp;moldes padrão…</translation>
    </message>
    <message>
        <source>Save Templates to Edit</source>
        <translation>Salvar moldes para editar</translation>
    </message>
    <message>
        <source>templates</source>
        <translation>moldes</translation>
    </message>
    <message>
        <source>&amp;Use Only the Built-in Templates</source>
        <translation>&amp;Usar só os moldes padrão</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mapa</translation>
    </message>
    <message>
        <source>Filling the map</source>
        <translation>Preenchendo o mapa</translation>
    </message>
    <message>
        <source>Evaluating</source>
        <translation>Analisando</translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation>O arquivo não foi aberto.</translation>
    </message>
    <message numerus="yes">
        <source>New rooms are now drawn from %n template(s)</source>
        <translation>
            <numerusform>As novas salas agora vêm de %n molde</numerusform>
            <numerusform>As novas salas agora vêm de %n moldes</numerusform>
        </translation>
    </message>
    <message>
        <source>That profile was not opened.</source>
        <translation>Esse perfil não foi aberto.</translation>
    </message>
    <message>
        <source>Delete the profile of “%1”?</source>
        <translation>Excluir o perfil de “%1”?</translation>
    </message>
    <message>
        <source>Their maps and ratings are lost.</source>
        <translation>Seus mapas e avaliações serão perdidos.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>The profile was not deleted.</source>
        <translation>O perfil não foi excluído.</translation>
    </message>
    <message>
        <source>Player 1</source>
        <translation>Jogador 1</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>O arquivo não foi gravado.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvo: %1</translation>
    </message>
    <message>
        <source>No player was added.</source>
        <translation>Nenhum jogador foi adicionado.</translation>
    </message>
    <message>
        <source>There is one called “%1” already.</source>
        <translation>Já existe alguém com o nome “%1”.</translation>
    </message>
    <message>
        <source>Between games</source>
        <translation>Entre partidas</translation>
    </message>
    <message>
        <source>1 to 6</source>
        <translation>1 a 6</translation>
    </message>
    <message>
        <source>Rate the map, from very bad to very good</source>
        <translation>Avaliar o mapa, de péssimo a ótimo</translation>
    </message>
    <message>
        <source>Click, or Alt+1 to Alt+8</source>
        <translation>Clique, ou Alt+1 a Alt+8</translation>
    </message>
    <message>
        <source>Choose the next shape</source>
        <translation>Escolher a próxima forma</translation>
    </message>
    <message>
        <source>Wheel, and drag</source>
        <translation>Roda, e arrastar</translation>
    </message>
    <message>
        <source>Zoom and pan</source>
        <translation>Zoom e deslocamento</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Ao jogar</translation>
    </message>
    <message>
        <source>W, A, S, D, or the left stick</source>
        <translation>W, A, S, D, ou analógico esquerdo</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover-se</translation>
    </message>
    <message>
        <source>Mouse button, arrows, or the right stick</source>
        <translation>Botão do mouse, setas ou analógico direito</translation>
    </message>
    <message>
        <source>Fire that way</source>
        <translation>Atirar nessa direção</translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation>Esc, ou Start</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MarkCommands</name>
    <message>
        <source>Change Tags</source>
        <translation>Alterar tags</translation>
    </message>
    <message>
        <source>&amp;New Collection…</source>
        <translation>&amp;Nova coleção…</translation>
    </message>
    <message>
        <source>The collection&apos;s name</source>
        <translation>Nome da coleção</translation>
    </message>
    <message>
        <source>Collection %1</source>
        <translation>Coleção %1</translation>
    </message>
    <message>
        <source>New Collection</source>
        <translation>Nova coleção</translation>
    </message>
    <message>
        <source>Change Favourites</source>
        <translation>Alterar favoritos</translation>
    </message>
    <message>
        <source>Change Collection</source>
        <translation>Alterar coleção</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ModelsBar</name>
    <message>
        <source>Not now</source>
        <translation>Agora não</translation>
    </message>
    <message>
        <source>To recognise sounds and find them by description, Frisson needs two pretrained models from %1. They run on this computer: no sound or name leaves it. Until then, the ranking is a rough guess.</source>
        <translation>Para reconhecer sons e encontrá-los por descrição, o Frisson precisa de dois modelos pré-treinados de %1. Eles rodam neste computador: nenhum som ou nome sai dele. Até lá, a classificação é um palpite grosseiro.</translation>
    </message>
    <message>
        <source>Download (%1 MB)</source>
        <translation>Baixar (%1 MB)</translation>
    </message>
</context>
<context>
    <name>frisson::studio::OffersPanel</name>
    <message>
        <source>Make it</source>
        <translation>Deixar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Chains that were found</source>
        <translation>Cadeias encontradas</translation>
    </message>
    <message>
        <source>Frisson tries about a hundred chains on this sound, all at its own loudness, and offers those that it expects to do most. It judges as it has been taught.</source>
        <translation>O Frisson testa cerca de cem cadeias neste som, todas no volume original, e oferece aquelas de que espera mais efeito. Ele julga como foi ensinado.</translation>
    </message>
    <message>
        <source>No chain is expected to move this sound further that way. Judging treated sounds under Teach may change that.</source>
        <translation>Não se espera que nenhuma cadeia leve este som mais nessa direção. Julgar sons tratados em Ensinar pode mudar isso.</translation>
    </message>
    <message>
        <source>Click one to hear it. These are the model&apos;s guesses, so trust your ears.</source>
        <translation>Clique numa sugestão para ouvi-la. São palpites do modelo, então confie nos seus ouvidos.</translation>
    </message>
    <message>
        <source>Searching… The bar at the bottom shows how far it is, and can stop it.</source>
        <translation>Buscando… A barra na parte inferior mostra o progresso e permite parar.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::OnlinePanel</name>
    <message>
        <source>In their browsers</source>
        <translation>No navegador</translation>
    </message>
    <message>
        <source>The protocol has changed. Newcomers get it once you close the link and open it again.</source>
        <translation>O protocolo mudou. Quem chegar o recebe depois que você fechar e reabrir o link.</translation>
    </message>
    <message>
        <source>Recruiting…</source>
        <translation>Recrutamento…</translation>
    </message>
    <message>
        <source>The study is not ready</source>
        <translation>O estudo não está pronto</translation>
    </message>
    <message>
        <source>Close the link?</source>
        <translation>Fechar o link?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s) are still at work. They can go on when it is open again.</source>
        <translation>
            <numerusform>%Ln participante ainda não terminou. Poderá continuar quando ele for reaberto.</numerusform>
            <numerusform>%Ln participantes ainda não terminaram. Poderão continuar quando ele for reaberto.</numerusform>
        </translation>
    </message>
    <message>
        <source>Close the link</source>
        <translation>Fechar o link</translation>
    </message>
    <message>
        <source>Open to a link</source>
        <translation>Abrir um link</translation>
    </message>
    <message>
        <source>Recruiting</source>
        <translation>Recrutamento</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>Anyone with the link</source>
        <translation>Qualquer pessoa com o link</translation>
    </message>
    <message>
        <source>https://…, where {id} stands for their id</source>
        <translation>https://…, em que {id} representa o ID da pessoa</translation>
    </message>
    <message>
        <source>Export their ids…</source>
        <translation>Exportar os IDs…</translation>
    </message>
    <message>
        <source>They come from</source>
        <translation>Eles vêm de</translation>
    </message>
    <message>
        <source>Close when this many have finished</source>
        <translation>Fechar quando este número tiver terminado</translation>
    </message>
    <message>
        <source>At the end, show the code</source>
        <translation>No fim, mostrar o código</translation>
    </message>
    <message>
        <source>and send them to</source>
        <translation>e enviá-los para</translation>
    </message>
    <message>
        <source>Each id takes part once. The ids are kept apart, and are in no other export.</source>
        <translation>Cada ID participa uma vez. Os IDs ficam à parte e não entram em nenhuma outra exportação.</translation>
    </message>
    <message>
        <source>Export Their Ids</source>
        <translation>Exportar os IDs</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>ids</source>
        <translation>ids</translation>
    </message>
</context>
<context>
    <name>frisson::studio::OrderDialog</name>
    <message>
        <source>Put in Order</source>
        <translation>Pôr em ordem</translation>
    </message>
    <message>
        <source>Sounds, the highest first</source>
        <translation>Sons, do maior para o menor</translation>
    </message>
    <message>
        <source>Highest first, by</source>
        <translation>Maior primeiro, por</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>Drag the sounds into your order, and click one to hear it. Similar sounds follow.</source>
        <translation>Arraste os sons para a sua ordem, e clique em um para ouvi-lo. Sons parecidos acompanham.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::OwnGamePage</name>
    <message>
        <source>Study any game</source>
        <translation>Estude qualquer jogo</translation>
    </message>
    <message>
        <source>Drop a folder with each participant&apos;s screen recording, event log and sensor files. They are matched to people by a name such as P01, or by their time, and you check that before anything is stored.</source>
        <translation>Solte uma pasta com a gravação de tela, o registro de eventos e os arquivos de sensores de cada participante. Eles são atribuídos por um nome como P01 ou pelo horário, e você confere antes que algo seja guardado.</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Escolher pasta…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nº</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>Alinhado</translation>
    </message>
    <message>
        <source>Change the Condition</source>
        <translation>Mudar a condição</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Adicionar pasta…</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condição</translation>
    </message>
    <message>
        <source>Delete the file…</source>
        <translation>Excluir o arquivo…</translation>
    </message>
    <message>
        <source>Choose the Folder of the Participants&apos; Files</source>
        <translation>Escolher a pasta dos arquivos dos participantes</translation>
    </message>
    <message>
        <source>holds no files</source>
        <translation>não contém arquivos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) added.</source>
        <translation>
            <numerusform>%Ln arquivo adicionado.</numerusform>
            <numerusform>%Ln arquivos adicionados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation>Não alinhada</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Alinhar</translation>
    </message>
    <message>
        <source>Delete this file from the study?</source>
        <translation>Excluir este arquivo do estudo?</translation>
    </message>
    <message>
        <source>One that was recorded live cannot be brought back. A file that it came from is not touched.</source>
        <translation>Uma gravação feita ao vivo não pode ser recuperada. O arquivo de onde ela veio não é alterado.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Delete</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ParticipantWindow</name>
    <message>
        <source>What to do</source>
        <translation>O que fazer</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Treino</translation>
    </message>
    <message>
        <source>Your code: %1</source>
        <translation>Seu código: %1</translation>
    </message>
    <message>
        <source>&amp;Stop taking part…</source>
        <translation>&amp;Parar de participar…</translation>
    </message>
    <message>
        <source>Please call the researcher</source>
        <translation>Por favor, chame o pesquisador</translation>
    </message>
    <message>
        <source>The study cannot go on. %1</source>
        <translation>O estudo não pode continuar. %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Tentar de novo</translation>
    </message>
    <message>
        <source>Your code is %1. Keep it if you may want your data deleted.</source>
        <translation>Seu código é %1. Guarde-o, caso queira pedir a exclusão dos seus dados.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Chegada</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Agradecemos</translation>
    </message>
    <message>
        <source>You have chosen not to take part. Nothing about you has been stored.</source>
        <translation>Você optou por não participar. Nada sobre você foi guardado.</translation>
    </message>
    <message>
        <source>You have stopped.</source>
        <translation>Você parou de participar.</translation>
    </message>
    <message>
        <source>You have stopped, and all your data has been deleted.</source>
        <translation>Você parou de participar, e todos os seus dados foram excluídos.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Do you want to stop taking part?</source>
        <translation>Quer parar de participar?</translation>
    </message>
    <message>
        <source>You need not give a reason. What you have done so far can be kept, or deleted for good.</source>
        <translation>Não é preciso dar um motivo. O que você fez até aqui pode ser mantido ou excluído para sempre.</translation>
    </message>
    <message>
        <source>Stop, and keep my data</source>
        <translation>Parar e manter meus dados</translation>
    </message>
    <message>
        <source>Stop, and delete my data</source>
        <translation>Parar e excluir meus dados</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>I do not agree</source>
        <translation>Não concordo</translation>
    </message>
    <message>
        <source>I agree</source>
        <translation>Concordo</translation>
    </message>
    <message>
        <source>Researcher: press %1.</source>
        <translation>Pesquisador: pressione %1.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Jogar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Partilha</translation>
    </message>
    <message>
        <source>Level %1 of %2</source>
        <translation>Nível %1 de %2</translation>
    </message>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 de %3</translation>
    </message>
    <message>
        <source>Please call the researcher. %1</source>
        <translation>Por favor, chame o pesquisador. %1</translation>
    </message>
    <message>
        <source>One question</source>
        <translation>Uma pergunta</translation>
    </message>
    <message>
        <source>A few questions</source>
        <translation>Algumas perguntas</translation>
    </message>
    <message>
        <source>Those marked * need an answer.</source>
        <translation>As marcadas com * precisam de resposta.</translation>
    </message>
    <message>
        <source>You may leave out any that you would rather not answer.</source>
        <translation>Você pode pular as que preferir não responder.</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Repouso</translation>
    </message>
    <message>
        <source>Start resting</source>
        <translation>Iniciar repouso</translation>
    </message>
    <message>
        <source>Go on all the same</source>
        <translation>Continuar mesmo assim</translation>
    </message>
    <message>
        <source>Rest again</source>
        <translation>Repetir repouso</translation>
    </message>
    <message>
        <source>Your run</source>
        <translation>Sua partida</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>No run comes before this step.</source>
        <translation>Nenhuma partida vem antes desta etapa.</translation>
    </message>
    <message>
        <source>Your video is being made…</source>
        <translation>Seu vídeo está sendo gerado…</translation>
    </message>
    <message>
        <source>Compare sounds</source>
        <translation>Comparar sons</translation>
    </message>
    <message>
        <source>The sounds are being prepared…</source>
        <translation>Os sons estão sendo preparados…</translation>
    </message>
    <message>
        <source>You have chosen not to take part. Your recordings have been deleted from this study.</source>
        <translation>Você escolheu não participar. Suas gravações foram excluídas deste estudo.</translation>
    </message>
    <message>
        <source>Your recording</source>
        <translation>Sua gravação</translation>
    </message>
    <message>
        <source>Your recording is not here yet. If you have not played, do that now. Then call the researcher.</source>
        <translation>Sua gravação ainda não está aqui. Se ainda não jogou, jogue agora. Depois chame o pesquisador.</translation>
    </message>
    <message>
        <source>Researcher: press %1, add their files in Own game, and resume them in Participants.</source>
        <translation>Pesquisador: pressione %1, adicione os arquivos em Jogo próprio e retome em Participantes.</translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation>Continuar sem ela</translation>
    </message>
    <message>
        <source>Skip this rating for good?</source>
        <translation>Pular esta avaliação de vez?</translation>
    </message>
    <message>
        <source>Only the researcher should decide that.</source>
        <translation>Só o pesquisador deve decidir isso.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Pular</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ParticipantsPage</name>
    <message>
        <source>The videos have not been checked.</source>
        <translation>Os vídeos não foram verificados.</translation>
    </message>
    <message>
        <source>Next participant</source>
        <translation>Próximo participante</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Hand over the seat</source>
        <translation>Ceder o lugar</translation>
    </message>
    <message>
        <source>Rehearse, and keep nothing</source>
        <translation>Ensaiar, sem guardar nada</translation>
    </message>
    <message>
        <source>The whole screen becomes theirs. Only %1 brings you back.</source>
        <translation>A tela inteira passa ao participante. Só %1 traz você de volta.</translation>
    </message>
    <message>
        <source>This machine</source>
        <translation>Esta máquina</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Participantes</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nº</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Retomar</translation>
    </message>
    <message>
        <source>Go on from where they stopped</source>
        <translation>Continuar de onde a pessoa parou</translation>
    </message>
    <message>
        <source>Delete their data…</source>
        <translation>Excluir os dados…</translation>
    </message>
    <message>
        <source>Merge a copy…</source>
        <translation>Mesclar cópia…</translation>
    </message>
    <message>
        <source>The study&apos;s disk has less than 20 MB free.</source>
        <translation>O disco do estudo tem menos de 20 MB livres.</translation>
    </message>
    <message>
        <source>Checking that every video plays…</source>
        <translation>Verificando se todos os vídeos funcionam…</translation>
    </message>
    <message>
        <source>The study is not ready</source>
        <translation>O estudo não está pronto</translation>
    </message>
    <message>
        <source>Delete all data of %1?</source>
        <translation>Excluir todos os dados de %1?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>All data of %1 is deleted.</source>
        <translation>Todos os dados de %1 foram excluídos.</translation>
    </message>
    <message>
        <source>Merge a Copy of This Study</source>
        <translation>Mesclar uma cópia deste estudo</translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s) had been deleted in the copy, and now are here too.</source>
        <translation>
            <numerusform>%Ln participante tinha sido excluído na cópia, e agora foi aqui também.</numerusform>
            <numerusform>%Ln participantes tinham sido excluídos na cópia, e agora foram aqui também.</numerusform>
        </translation>
    </message>
    <message>
        <source>Merged: %1, %2.</source>
        <translation>Mesclados: %1, %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new participant(s)</source>
        <translation>
            <numerusform>%Ln novo participante</numerusform>
            <numerusform>%Ln novos participantes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln traçado</numerusform>
            <numerusform>%Ln traçados</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody has taken part yet. To use several machines, copy the study&apos;s folder to each, and merge the copies afterwards.</source>
        <translation>Ninguém participou ainda. Para usar várias máquinas, copie a pasta do estudo para cada uma e mescle as cópias depois.</translation>
    </message>
    <message>
        <source>Finished: %1 of %2.</source>
        <translation>Concluíram: %1 de %2.</translation>
    </message>
    <message>
        <source>They rate with: %1.</source>
        <translation>Avaliam com: %1.</translation>
    </message>
    <message>
        <source>No knob is in use. They rate with the wheel, the keys or the knob on screen.</source>
        <translation>Nenhum dial em uso. Avaliam com a roda, as teclas ou o dial na tela.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feito</translation>
    </message>
    <message>
        <source> There is no sound device, so all will be silent.</source>
        <translation> Não há dispositivo de som, então tudo ficará mudo.</translation>
    </message>
    <message>
        <source>Every step is ready.</source>
        <translation>Todas as etapas estão prontas.</translation>
    </message>
    <message>
        <source>Merge into the open study?</source>
        <translation>Mesclar com o estudo aberto?</translation>
    </message>
    <message>
        <source>This is a copy of it. Merging takes in what the copy holds, and leaves the copy as it is.</source>
        <translation>Esta é uma cópia dele. Mesclar incorpora o que a cópia contém e a deixa como está.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Mesclar</translation>
    </message>
    <message>
        <source>Their ratings, answers and recordings are wiped from this study, with any video that was only theirs, and cannot be brought back, not even by merging. Exports and copies that exist already are not touched.</source>
        <translation>Suas avaliações, respostas e gravações são apagadas deste estudo, com qualquer vídeo que era só seu, e não podem ser recuperadas, nem por mesclagem. Exportações e cópias que já existem não são alteradas.</translation>
    </message>
    <message>
        <source>Are these videos theirs?</source>
        <translation>Estes vídeos são dessa pessoa?</translation>
    </message>
    <message>
        <source>Nobody else has rated them, and they are still in the design: %1. Unless you delete them, they stay for the next participant.</source>
        <translation>Ninguém mais os avaliou, e eles ainda estão no plano do estudo: %1. Se você não os excluir, ficam para o próximo participante.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Delete them too</source>
        <translation>Excluí-los também</translation>
    </message>
    <message>
        <source>It picks their group, clips and order. Across several machines, give each number out once.</source>
        <translation>Ele define o grupo, os clipes e a ordem. Em várias máquinas, use cada número uma só vez.</translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation>Qualidade dos dados</translation>
    </message>
    <message>
        <source>Leave out…</source>
        <translation>Desconsiderar…</translation>
    </message>
    <message>
        <source>Of the analysis, with a reason for the report. Their data stays. Again takes them back in.</source>
        <translation>Tira da análise, com um motivo para o relatório. Os dados ficam. Clique de novo para reincluir.</translation>
    </message>
    <message>
        <source>This study is simulated</source>
        <translation>Este estudo é simulado</translation>
    </message>
    <message>
        <source>People must not be mixed with its made-up participants. Rehearse it, or make a new study.</source>
        <translation>Pessoas não devem ser misturadas aos seus participantes fictícios. Ensaie-o ou crie um novo estudo.</translation>
    </message>
    <message>
        <source>Go on with a replay for a wristband?</source>
        <translation>Continuar com um replay no lugar da pulseira?</translation>
    </message>
    <message>
        <source>What it sends is stored as a replay, and left out of the analysis.</source>
        <translation>O que ele envia é guardado como replay e fica fora da análise.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Go on with this signal?</source>
        <translation>Continuar com este sinal?</translation>
    </message>
    <message>
        <source>Go on without a live wristband?</source>
        <translation>Continuar sem pulseira ao vivo?</translation>
    </message>
    <message>
        <source>Nobody will see whether its signal is good. If a band records by itself, import its file afterwards.</source>
        <translation>Ninguém verá se o sinal está bom. Se a pulseira grava sozinha, importe o arquivo depois.</translation>
    </message>
    <message>
        <source>Leave Out of the Analysis</source>
        <translation>Desconsiderar na análise</translation>
    </message>
    <message>
        <source>The reason, for the report</source>
        <translation>O motivo, para o relatório</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Desconsiderar</translation>
    </message>
    <message>
        <source>Take Back In</source>
        <translation>Reincluir</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Começar</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PathBar</name>
    <message>
        <source>Path whose frame is drawn</source>
        <translation>Caminho cujo roteiro é desenhado</translation>
    </message>
    <message>
        <source>The room of the main path that it leaves from</source>
        <translation>A sala do caminho principal de onde ele sai</translation>
    </message>
    <message>
        <source>Locked doors in the suggestions. The curve then has a point for each room entered, also on the way back from a key.</source>
        <translation>Portas trancadas nas sugestões. A curva passa a ter um ponto para cada entrada numa sala, inclusive na volta de uma chave.</translation>
    </message>
    <message>
        <source>from room</source>
        <translation>da sala</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Chaves</translation>
    </message>
    <message>
        <source>Move Side Path</source>
        <translation>Mover caminho lateral</translation>
    </message>
    <message>
        <source>Change Number of Keys</source>
        <translation>Alterar número de chaves</translation>
    </message>
    <message>
        <source>Add a &amp;Side Path</source>
        <translation>Adicionar caminho &amp;lateral</translation>
    </message>
    <message>
        <source>Side path</source>
        <translation>Lateral</translation>
    </message>
    <message>
        <source>Draw a frame for side rooms that branch from the selected room</source>
        <translation>Desenhar um roteiro para salas laterais que partem da sala selecionada</translation>
    </message>
    <message>
        <source>Remove &amp;This Side Path</source>
        <translation>Remover &amp;este caminho lateral</translation>
    </message>
    <message>
        <source>Take the Frame from This &amp;Map</source>
        <translation>Tirar o roteiro deste &amp;mapa</translation>
    </message>
    <message>
        <source>Take from map</source>
        <translation>Tirar do mapa</translation>
    </message>
    <message>
        <source>Make the curve what this manor gives</source>
        <translation>Igualar a curva ao que esta mansão dá</translation>
    </message>
    <message>
        <source>Add Side Path</source>
        <translation>Adicionar caminho lateral</translation>
    </message>
    <message>
        <source>Remove Side Path</source>
        <translation>Remover caminho lateral</translation>
    </message>
    <message>
        <source>Take Frame from Map</source>
        <translation>Tirar roteiro do mapa</translation>
    </message>
    <message numerus="yes">
        <source>%n of the side paths</source>
        <translation>
            <numerusform>%n dos caminhos laterais</numerusform>
            <numerusform>%n dos caminhos laterais</numerusform>
        </translation>
    </message>
    <message>
        <source>a frame ends at 3, so higher tension was capped there in these rooms: %1.</source>
        <translation>um roteiro vai até 3, então a tensão maior foi limitada a isso nestas salas: %1.</translation>
    </message>
    <message>
        <source>this map gives no frame: %1.</source>
        <translation>este mapa não dá um roteiro: %1.</translation>
    </message>
    <message>
        <source>Main path</source>
        <translation>Caminho principal</translation>
    </message>
    <message>
        <source>Side path %1</source>
        <translation>Caminho lateral %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlayHud</name>
    <message>
        <source>Lighting the lamp…</source>
        <translation>Acendendo a lamparina…</translation>
    </message>
    <message>
        <source>%1:%2</source>
        <translation>%1:%2</translation>
    </message>
    <message>
        <source>W A S D to walk  ·  Shift to run  ·  mouse or arrows to look  ·  E for doors  ·  Esc to pause</source>
        <translation>W A S D: andar  ·  Shift: correr  ·  mouse ou setas: olhar  ·  E: portas  ·  Esc: pausar</translation>
    </message>
    <message>
        <source>E: unlock with key %1</source>
        <translation>E: destrancar com a chave %1</translation>
    </message>
    <message>
        <source>Locked. It needs key %1.</source>
        <translation>Trancada. Precisa da chave %1.</translation>
    </message>
    <message>
        <source>E: shut</source>
        <translation>E: fechar</translation>
    </message>
    <message>
        <source>E: open</source>
        <translation>E: abrir</translation>
    </message>
    <message>
        <source>You have reached the statue.</source>
        <translation>Você chegou à estátua.</translation>
    </message>
    <message>
        <source>Time is up.</source>
        <translation>O tempo acabou.</translation>
    </message>
    <message>
        <source>You wake where you began.</source>
        <translation>Você acorda onde começou.</translation>
    </message>
    <message>
        <source>Find the winged statue, and touch it.</source>
        <translation>Encontre a estátua alada e toque nela.</translation>
    </message>
    <message>
        <source>You are hiding. E: come out</source>
        <translation>Você está no esconderijo. E: sair</translation>
    </message>
    <message>
        <source>E: hide</source>
        <translation>E: esconder-se</translation>
    </message>
    <message>
        <source>E: climb up</source>
        <translation>E: subir</translation>
    </message>
    <message>
        <source>E: climb down</source>
        <translation>E: descer</translation>
    </message>
    <message>
        <source>Run!</source>
        <translation>Corra!</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaySession</name>
    <message>
        <source>the run was silent, as %1. Its video has sound.</source>
        <translation>a partida ficou sem som, pois %1. O vídeo dela tem som.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaySettingsForm</name>
    <message>
        <source>The run</source>
        <translation>A partida</translation>
    </message>
    <message>
        <source>The view</source>
        <translation>A visão</translation>
    </message>
    <message>
        <source>Play Settings</source>
        <translation>Opções de jogo</translation>
    </message>
    <message>
        <source>&amp;Field of view</source>
        <translation>&amp;Campo de visão</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>&amp;Brightness</source>
        <translation>&amp;Brilho</translation>
    </message>
    <message>
        <source>× %1</source>
        <translation>× %1</translation>
    </message>
    <message>
        <source>Se&amp;nsitivity</source>
        <translation>Se&amp;nsibilidade</translation>
    </message>
    <message>
        <source>Lights flic&amp;ker</source>
        <translation>Luzes &amp;piscam</translation>
    </message>
    <message>
        <source>Ranked: the manor&apos;s own</source>
        <translation>Ordenados: os da mansão</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Aleatórios</translation>
    </message>
    <message>
        <source>Game sounds only</source>
        <translation>Só sons do jogo</translation>
    </message>
    <message>
        <source>&amp;Live: by the tension of the route walked</source>
        <translation>&amp;Ao vivo: pela tensão da rota percorrida</translation>
    </message>
    <message>
        <source>First person</source>
        <translation>Primeira pessoa</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>De cima</translation>
    </message>
    <message>
        <source>To suit this machine</source>
        <translation>Conforme esta máquina</translation>
    </message>
    <message>
        <source>While playing</source>
        <translation>Durante o jogo</translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Room &amp;sounds</source>
        <translation>&amp;Sons das salas</translation>
    </message>
    <message>
        <source>&amp;Time limit</source>
        <translation>&amp;Tempo limite</translation>
    </message>
    <message>
        <source>S&amp;een</source>
        <translation>Câ&amp;mera</translation>
    </message>
    <message>
        <source>Make the &amp;video</source>
        <translation>Gerar o &amp;vídeo</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlayWindow</name>
    <message>
        <source>Playing</source>
        <translation>Jogando</translation>
    </message>
    <message>
        <source>The manor in first person</source>
        <translation>A mansão em primeira pessoa</translation>
    </message>
    <message>
        <source>The run cannot go on.</source>
        <translation>A partida não pode continuar.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Em pausa</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>&amp;Continuar</translation>
    </message>
    <message>
        <source>&amp;End the Run</source>
        <translation>&amp;Encerrar a partida</translation>
    </message>
    <message>
        <source>F11 for the whole screen</source>
        <translation>F11 para tela cheia</translation>
    </message>
    <message>
        <source>The manor cannot be shown in first person.</source>
        <translation>Não é possível mostrar a mansão em primeira pessoa.</translation>
    </message>
    <message>
        <source>The cause: %1. You can play the same run from above.</source>
        <translation>A causa: %1. Você pode jogar a mesma partida vista de cima.</translation>
    </message>
    <message>
        <source>Play from Above</source>
        <translation>Jogar de cima</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaytestPanel</name>
    <message>
        <source>Run of %1</source>
        <translation>Partida de %1</translation>
    </message>
    <message>
        <source>live sounds</source>
        <translation>sons ao vivo</translation>
    </message>
    <message>
        <source>ranked sounds</source>
        <translation>sons ordenados</translation>
    </message>
    <message>
        <source>random sounds</source>
        <translation>sons aleatórios</translation>
    </message>
    <message>
        <source>game sounds only</source>
        <translation>só sons do jogo</translation>
    </message>
    <message>
        <source>Reached the statue in %1</source>
        <translation>Chegou à estátua em %1</translation>
    </message>
    <message>
        <source>Ran out of time at %1</source>
        <translation>O tempo acabou em %1</translation>
    </message>
    <message>
        <source>Ended after %1</source>
        <translation>Encerrada após %1</translation>
    </message>
    <message>
        <source>Cut short after %1</source>
        <translation>Interrompida após %1</translation>
    </message>
    <message>
        <source>Playtest</source>
        <translation>Playtest</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Run or test that is shown</source>
        <translation>Partida ou teste exibido</translation>
    </message>
    <message>
        <source>Results of the bots</source>
        <translation>Resultados dos bots</translation>
    </message>
    <message>
        <source>Bots</source>
        <translation>Bots</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Chegaram</translation>
    </message>
    <message>
        <source>Median time</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>80 % took</source>
        <translation>80% em</translation>
    </message>
    <message>
        <source>Deaths each</source>
        <translation>Mortes/bot</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>No mapa</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Jo&amp;gar</translation>
    </message>
    <message>
        <source>Walk the manor in first person</source>
        <translation>Percorrer a mansão em primeira pessoa</translation>
    </message>
    <message>
        <source>Play &amp;Settings…</source>
        <translation>&amp;Opções de jogo…</translation>
    </message>
    <message>
        <source>Test with 100 &amp;Bots</source>
        <translation>Testar com 100 &amp;bots</translation>
    </message>
    <message>
        <source>&amp;Runs of This Manor</source>
        <translation>&amp;Partidas desta mansão</translation>
    </message>
    <message>
        <source>&amp;Annotate the Run</source>
        <translation>&amp;Anotar a partida</translation>
    </message>
    <message>
        <source>Watch its video, and trace what you felt</source>
        <translation>Assista ao vídeo e trace o que você sentiu</translation>
    </message>
    <message>
        <source>Open Its &amp;Folder</source>
        <translation>Ab&amp;rir sua pasta</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>The run&apos;s log and video</source>
        <translation>O log e o vídeo da partida</translation>
    </message>
    <message>
        <source>&amp;Delete the Run…</source>
        <translation>&amp;Excluir a partida…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Excluir…</translation>
    </message>
    <message>
        <source>Back to the Su&amp;ggestions</source>
        <translation>&amp;Voltar às sugestões</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Sugestões</translation>
    </message>
    <message>
        <source>100 bots</source>
        <translation>100 bots</translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n golpe</numerusform>
            <numerusform>%n golpes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n death(s)</source>
        <translation>
            <numerusform>%n morte</numerusform>
            <numerusform>%n mortes</numerusform>
        </translation>
    </message>
    <message>
        <source>Your trace is drawn over the frame above, room by room.</source>
        <translation>Seu traçado aparece sobre o roteiro acima, sala por sala.</translation>
    </message>
    <message>
        <source>Annotate it to see what you felt beside what you meant.</source>
        <translation>Anote-a para ver o que você sentiu ao lado do que pretendia.</translation>
    </message>
    <message>
        <source>Rush</source>
        <translation>Apressado</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Curioso</translation>
    </message>
    <message>
        <source>Sneak</source>
        <translation>Furtivo</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>–</source>
        <translation>–</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Opens when filmed: %1 %</source>
        <translation>Abre após filmar: %1%</translation>
    </message>
    <message>
        <source>Opens when filmed</source>
        <translation>Abre após filmar</translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation>Anotar</translation>
    </message>
    <message>
        <source>%1 with %2 and %3, hearing %4.</source>
        <translation>%1, com %2 e %3, ouvindo %4.</translation>
    </message>
    <message>
        <source>%1 of %2 bots reached the statue. They are simple, and no stand-in for people.
The band above is the tension that 80 % of them met on first entering each room.</source>
        <translation>%1 de %2 bots chegaram à estátua. Eles são simples e não substituem pessoas.
A faixa acima é a tensão que 80% deles encontraram na primeira entrada em cada sala.</translation>
    </message>
    <message>
        <source>Whiter: longer there. ×: a death.</source>
        <translation>Mais branco: mais tempo. ×: morte.</translation>
    </message>
    <message>
        <source>%1: %2 %</source>
        <translation>%1: %2%</translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation>Tempo de permanência</translation>
    </message>
    <message>
        <source>Pla&amp;y from Here</source>
        <translation>Jogar da&amp;qui</translation>
    </message>
    <message>
        <source>Played from a chosen room.</source>
        <translation>Jogada a partir de uma sala escolhida.</translation>
    </message>
    <message>
        <source>%1 with %2, recorded in your own game.</source>
        <translation>%1 com %2, em uma gravação do seu próprio jogo.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::Playtester</name>
    <message>
        <source>Delete this run?</source>
        <translation>Excluir esta partida?</translation>
    </message>
    <message>
        <source>Its log and its video are lost. Traces of it stay in Annotate, without their video.</source>
        <translation>O log e o vídeo serão perdidos. Os traçados dela ficam em Anotar, sem o vídeo.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>this manor cannot be played until a way leads from the start to the objective. Ctrl+M mends it.</source>
        <translation>esta mansão só pode ser jogada quando um caminho levar do início ao objetivo. Ctrl+M a corrige.</translation>
    </message>
    <message>
        <source>that run has been deleted or moved.</source>
        <translation>essa partida foi excluída ou movida.</translation>
    </message>
    <message>
        <source>this manor has not been played as it stands. Press F5 to play it, or undo your edits to see earlier runs.</source>
        <translation>esta mansão não foi jogada como está agora. Pressione F5 para jogá-la, ou desfaça suas edições para ver partidas anteriores.</translation>
    </message>
    <message>
        <source>point at a room on the map, or select one, to play from there.</source>
        <translation>aponte para uma sala no mapa, ou selecione uma, para jogar a partir dela.</translation>
    </message>
    <message>
        <source>no way leads from the start to that room, so it cannot be played from.</source>
        <translation>nenhum caminho leva do início a essa sala, então não é possível jogar a partir dela.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaythroughPanel</name>
    <message>
        <source>Play it through</source>
        <translation>Jogue até o fim</translation>
    </message>
    <message>
        <source>The levels played</source>
        <translation>Os níveis jogados</translation>
    </message>
    <message>
        <source>&amp;Play the Next Level</source>
        <translation>Jogar o &amp;próximo nível</translation>
    </message>
    <message>
        <source>Play the next</source>
        <translation>Jogar o próximo</translation>
    </message>
    <message>
        <source>Let a &amp;Bot Play It</source>
        <translation>Deixar um &amp;bot jogar</translation>
    </message>
    <message>
        <source>Let a bot play it</source>
        <translation>Um bot joga</translation>
    </message>
    <message>
        <source>&amp;Annotate the Run</source>
        <translation>&amp;Anotar a partida</translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation>Anotar</translation>
    </message>
    <message>
        <source>The next frame then follows your trace, and not the log</source>
        <translation>O próximo roteiro passa a seguir seu traçado, e não o log</translation>
    </message>
    <message>
        <source>Back &amp;One Level</source>
        <translation>&amp;Voltar um nível</translation>
    </message>
    <message>
        <source>Back one</source>
        <translation>Voltar um</translation>
    </message>
    <message>
        <source>&amp;Start Over</source>
        <translation>&amp;Recomeçar</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Recomeçar</translation>
    </message>
    <message>
        <source>That was the last level.</source>
        <translation>Esse foi o último nível.</translation>
    </message>
    <message>
        <source>Next is “%1”, with a mean tension of %2.</source>
        <translation>O próximo é “%1”, com tensão média de %2.</translation>
    </message>
    <message>
        <source>The last run showed %1 and the arc asks for %2. Your bounds keep it from going further.</source>
        <translation>A última partida mostrou %1, e o arco pede %2. Seus limites impedem ir além.</translation>
    </message>
    <message>
        <source>The last run showed %1 and the arc asks for %2.</source>
        <translation>A última partida mostrou %1, e o arco pede %2.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlotDialog</name>
    <message>
        <source>All round, with the house in the middle</source>
        <translation>Em volta, com a casa no meio</translation>
    </message>
    <message>
        <source>To the right and below</source>
        <translation>À direita e abaixo</translation>
    </message>
    <message>
        <source>To the left and above</source>
        <translation>À esquerda e acima</translation>
    </message>
    <message>
        <source>Resize Plot</source>
        <translation>Redimensionar terreno</translation>
    </message>
    <message>
        <source>&amp;Fit the House</source>
        <translation>Ajustar à &amp;casa</translation>
    </message>
    <message>
        <source>&amp;Width in tiles</source>
        <translation>&amp;Largura em ladrilhos</translation>
    </message>
    <message>
        <source>&amp;Height in tiles</source>
        <translation>&amp;Altura em ladrilhos</translation>
    </message>
    <message>
        <source>&amp;Add or cut</source>
        <translation>A&amp;mpliar ou cortar</translation>
    </message>
    <message numerus="yes">
        <source>This cuts %n tile(s) off the house.</source>
        <translation>
            <numerusform>Isto corta %n ladrilho da casa.</numerusform>
            <numerusform>Isto corta %n ladrilhos da casa.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::Preferences</name>
    <message>
        <source>%1 (model-translated)</source>
        <translatorcomment>This whole catalogue is model-translated. No native speaker has read it.</translatorcomment>
        <translation>%1 (traduzido por modelo)</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>Como o &amp;sistema</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PresetMenu</name>
    <message>
        <source>Remove a preset</source>
        <translation>Remover uma predefinição</translation>
    </message>
    <message>
        <source>Your presets cannot be read…</source>
        <translation>Suas predefinições não podem ser lidas…</translation>
    </message>
    <message>
        <source>Your presets cannot be read.</source>
        <translation>Suas predefinições não podem ser lidas.</translation>
    </message>
    <message>
        <source>Save these effects as a preset…</source>
        <translation>Salvar estes efeitos como predefinição…</translation>
    </message>
    <message>
        <source>Save as a Preset</source>
        <translation>Salvar como predefinição</translation>
    </message>
    <message>
        <source>Name of the preset:</source>
        <translation>Nome da predefinição:</translation>
    </message>
    <message>
        <source>The preset was not saved.</source>
        <translation>A predefinição não foi salva.</translation>
    </message>
    <message>
        <source>Replace your preset “%1”?</source>
        <translation>Substituir sua predefinição “%1”?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Saved the preset “%1”.</source>
        <translation>Predefinição “%1” salva.</translation>
    </message>
    <message>
        <source>Remove your preset “%1”?</source>
        <translation>Remover sua predefinição “%1”?</translation>
    </message>
    <message>
        <source>Sounds that were treated with it are kept.</source>
        <translation>Os sons tratados com ela são mantidos.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>The preset was not removed.</source>
        <translation>A predefinição não foi removida.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProcessingBar</name>
    <message>
        <source>From 0 to 1</source>
        <translation>De 0 a 1</translation>
    </message>
    <message>
        <source>Z-scores</source>
        <translation>Escores z</translation>
    </message>
    <message>
        <source>Raw values</source>
        <translation>Valores brutos</translation>
    </message>
    <message>
        <source>Averaged at</source>
        <translation>Média a</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Normalising</source>
        <translation>Normalização</translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation>Reamostragem</translation>
    </message>
    <message>
        <source>Take the value at each moment, or the mean up to the next.</source>
        <translation>Usar o valor de cada momento, ou a média até o seguinte.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>People react late. This moves every rating earlier.</source>
        <translation>As pessoas reagem com atraso. Isto adianta todas as avaliações.</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Sampled at</source>
        <translation>Amostrado a</translation>
    </message>
    <message>
        <source>To suit the scale</source>
        <translation>Conforme a escala</translation>
    </message>
    <message>
        <source>A scale with two ends keeps its values, and any other trace is brought from 0 to 1. What is stored stays raw.</source>
        <translation>Uma escala com dois extremos mantém seus valores, e qualquer outro traçado é levado de 0 a 1. O que é guardado continua bruto.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProgressPanel</name>
    <message>
        <source>How settled the ranking is</source>
        <translation>Quão firme está o ranking</translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln answer(s)</source>
        <translation>
            <numerusform>%1, %Ln resposta</numerusform>
            <numerusform>%1, %Ln respostas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The answers fall into %n group(s) that were never compared. Between groups, the order rests on how alike the sounds are.</source>
        <translation>
            <numerusform>As respostas formam %n grupo que nunca foi comparado. Entre grupos, a ordem se baseia na semelhança dos sons.</numerusform>
            <numerusform>As respostas formam %n grupos que nunca foram comparados. Entre grupos, a ordem se baseia na semelhança dos sons.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n answer(s) run in circles, such as A over B over A. The ranking is a compromise between them.</source>
        <translation>
            <numerusform>%n resposta forma ciclo, como A sobre B sobre A. O ranking é um meio-termo.</numerusform>
            <numerusform>%n respostas formam ciclos, como A sobre B sobre A. O ranking é um meio-termo entre elas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n answer(s) will count once the sounds are in the library.</source>
        <translation>
            <numerusform>%n resposta contará quando os sons estiverem na biblioteca.</numerusform>
            <numerusform>%n respostas contarão quando os sons estiverem na biblioteca.</numerusform>
        </translation>
    </message>
    <message>
        <source>The share of pairs of unlike sounds that should stand in your order. Guessing gets 50 %.</source>
        <translation>A parcela dos pares de sons diferentes que deve estar na sua ordem. O acaso acerta 50 %.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProtocolDraft</name>
    <message>
        <source>Change the Study</source>
        <translation>Alterar o estudo</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProtocolPage</name>
    <message>
        <source>Everyone gets the steps as they are listed.</source>
        <translation>Todos recebem as etapas na ordem da lista.</translation>
    </message>
    <message>
        <source>No. %1 gets steps %2</source>
        <translation>O nº %1 recebe as etapas %2</translation>
    </message>
    <message numerus="yes">
        <source>Balanced after every %n participant(s).</source>
        <translation>
            <numerusform>Equilibrada a cada %n participante.</numerusform>
            <numerusform>Equilibrada a cada %n participantes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>The study&apos;s steps</source>
        <translation>As etapas do estudo</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>Remove the step</source>
        <translation>Remover a etapa</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>O estudo</translation>
    </message>
    <message>
        <source>Latin square</source>
        <translation>Quadrado latino</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Aleatória</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixa</translation>
    </message>
    <message>
        <source>Last page</source>
        <translation>Última página</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Choose the Sounds</source>
        <translation>Escolher os sons</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Choose a Level</source>
        <translation>Escolher um nível</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Níveis</translation>
    </message>
    <message>
        <source>Choose a Video</source>
        <translation>Escolher um vídeo</translation>
    </message>
    <message>
        <source>%1. %2  ⇅</source>
        <translation>%1. %2  ⇅</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Choose a Design</source>
        <translation>Escolher um projeto</translation>
    </message>
    <message>
        <source>Choose a Campaign</source>
        <translation>Escolher uma campanha</translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation>Arquivos JSON</translation>
    </message>
    <message>
        <source>The participants&apos; language</source>
        <translation>Idioma dos participantes</translation>
    </message>
    <message numerus="yes">
        <source>Each participant rates %n clip(s).</source>
        <translation>
            <numerusform>Cada participante avalia %n clipe.</numerusform>
            <numerusform>Cada participante avalia %n clipes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Groups, filled evenly in random order: %1.</source>
        <translation>Grupos, preenchidos por igual em ordem aleatória: %1.</translation>
    </message>
    <message>
        <source>A Copy of This Step</source>
        <translation>Uma cópia desta etapa</translation>
    </message>
    <message>
        <source>Order of clips and of steps marked ⇅</source>
        <translation>Ordem dos clipes e das etapas marcadas com ⇅</translation>
    </message>
    <message>
        <source>This study has participants already. Changes to the steps reach only those who start from now on. Factors and levels also label what has been rated.</source>
        <translation>Este estudo já tem participantes. Mudanças nas etapas valem só para quem começar a partir de agora. Fatores e níveis também rotulam o que já foi avaliado.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::QuestionPanel</name>
    <message>
        <source>Hear A</source>
        <translation>Ouvir A</translation>
    </message>
    <message>
        <source>Hear B</source>
        <translation>Ouvir B</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Both equally</source>
        <translation>Ambos iguais</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>%1
key %2</source>
        <translation>%1
tecla %2</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Pular</translation>
    </message>
    <message>
        <source>Which sound is tenser?</source>
        <translation>Qual som é mais tenso?</translation>
    </message>
    <message>
        <source>Which sound is more stirring?</source>
        <translation>Qual som é mais estimulante?</translation>
    </message>
    <message>
        <source>Which sound is more pleasant?</source>
        <translation>Qual som é mais agradável?</translation>
    </message>
    <message>
        <source>Tension: on edge and uneasy, as against relaxed.</source>
        <translation>Tensão: apreensivo e inquieto, em vez de relaxado.</translation>
    </message>
    <message>
        <source>Arousal: awake and full of energy, as against sleepy.</source>
        <translation>Ativação: desperto e cheio de energia, em vez de sonolento.</translation>
    </message>
    <message>
        <source>Valence: good to hear, as against unpleasant.</source>
        <translation>Valência: bom de ouvir, em vez de desagradável.</translation>
    </message>
    <message>
        <source>Nothing to ask</source>
        <translation>Nada a perguntar</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Ouvido</translation>
    </message>
    <message>
        <source>Not heard yet</source>
        <translation>Falta ouvir</translation>
    </message>
    <message>
        <source>Answer by feel. Undo takes an answer back, and asks again.</source>
        <translation>Responda pelo que sentir. Desfazer retira uma resposta e pergunta de novo.</translation>
    </message>
    <message>
        <source>%1
Nothing can be heard: %2.</source>
        <translation>%1
Não é possível ouvir nada: %2.</translation>
    </message>
    <message>
        <source>Hear both before you answer: the Left key plays A, the Right key B, and Space stops.</source>
        <translation>Ouça os dois antes de responder: a seta esquerda toca A, a direita toca B e Espaço interrompe.</translation>
    </message>
    <message>
        <source>Answer by feel.</source>
        <translation>Responda pelo que sentir.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaceController</name>
    <message>
        <source>The video was not made.</source>
        <translation>O vídeo não foi gerado.</translation>
    </message>
    <message>
        <source>The race cannot be recorded.</source>
        <translation>Não é possível gravar a corrida.</translation>
    </message>
    <message>
        <source>The race was not recorded whole.</source>
        <translation>A corrida não foi gravada por inteiro.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaceWindow</name>
    <message>
        <source>Driving</source>
        <translation>Pilotando</translation>
    </message>
    <message>
        <source>The race from above</source>
        <translation>A corrida vista de cima</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Chegada</translation>
    </message>
    <message>
        <source>Time is up</source>
        <translation>O tempo acabou</translation>
    </message>
    <message>
        <source>Arrows or W, A, S, D. On a gamepad, the stick and the triggers. Escape pauses.</source>
        <translation>Setas ou W, A, S, D. No controle, o analógico e os gatilhos. Esc pausa.</translation>
    </message>
    <message>
        <source>&amp;End the Race</source>
        <translation>&amp;Encerrar a corrida</translation>
    </message>
    <message>
        <source>&amp;End It, with No Model</source>
        <translation>&amp;Encerrar, sem modelo</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RacesDialog</name>
    <message>
        <source>Races</source>
        <translation>Corridas</translation>
    </message>
    <message>
        <source>Driven</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Annotated</source>
        <translation>Anotada</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>Your Races</source>
        <translation>Suas corridas</translation>
    </message>
    <message>
        <source>&amp;Annotate</source>
        <translation>&amp;Anotar</translation>
    </message>
    <message>
        <source>&amp;Open Its Track</source>
        <translation>Abrir a &amp;pista</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Excluir</translation>
    </message>
    <message>
        <source>Delete this race?</source>
        <translation>Excluir esta corrida?</translation>
    </message>
    <message>
        <source>Its log and its video are lost, and no model can learn from it any more.</source>
        <translation>O log e o vídeo serão perdidos, e nenhum modelo poderá mais aprender com ela.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>The race was not deleted.</source>
        <translation>A corrida não foi excluída.</translation>
    </message>
    <message>
        <source>Three or four annotated races are enough for the arousal model to learn from you.</source>
        <translation>Três ou quatro corridas anotadas bastam para o modelo de ativação aprender com você.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>De fora: %1</translation>
    </message>
    <message>
        <source>You have not driven yet. Close this, and press F5.</source>
        <translation>Você ainda não pilotou. Feche esta janela e pressione F5.</translation>
    </message>
    <message>
        <source>Tiles, %1</source>
        <translation>Peças, %1</translation>
    </message>
    <message>
        <source>Spline, %1</source>
        <translation>Spline, %1</translation>
    </message>
    <message>
        <source>The test track</source>
        <translation>A pista de teste</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatePage</name>
    <message>
        <source>Drop a video here to annotate it</source>
        <translation>Solte um vídeo aqui para anotá-lo</translation>
    </message>
    <message>
        <source>Turn a knob, scroll or press the arrow keys while you watch. Every rating is saved as you make it. To collect ratings from others, make a study.</source>
        <translation>Gire um dial, role a roda ou use as setas enquanto assiste. Cada avaliação é salva na hora. Para coletar avaliações de outras pessoas, crie um estudo.</translation>
    </message>
    <message>
        <source>Choose a video…</source>
        <translation>Escolher vídeo…</translation>
    </message>
    <message>
        <source>Try it on a tone</source>
        <translation>Testar com um tom</translation>
    </message>
    <message>
        <source>What to rate…</source>
        <translation>O que avaliar…</translation>
    </message>
    <message>
        <source>Rate it again</source>
        <translation>Reavaliar</translation>
    </message>
    <message>
        <source>Another video…</source>
        <translation>Outro vídeo…</translation>
    </message>
    <message>
        <source>Review and export</source>
        <translation>Revisar e exportar</translation>
    </message>
    <message>
        <source>Annotate a Video</source>
        <translation>Anotar um vídeo</translation>
    </message>
    <message>
        <source>What to Rate</source>
        <translation>O que avaliar</translation>
    </message>
    <message>
        <source>A change starts a new trace. The one so far is kept.</source>
        <translation>Uma alteração inicia um novo traçado. O atual é mantido.</translation>
    </message>
    <message>
        <source>See it over the frame</source>
        <translation>Ver sobre o roteiro</translation>
    </message>
    <message>
        <source>Learn from it in Tracks</source>
        <translation>Aprender com ele em Pistas</translation>
    </message>
    <message>
        <source>What you rate is saved under My annotations.</source>
        <translation>O que você avalia é salvo em Minhas anotações.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaterChooser</name>
    <message>
        <source>Pool all raters</source>
        <translation>Unir avaliadores</translation>
    </message>
    <message>
        <source>New answers are stored under this name</source>
        <translation>As novas respostas são guardadas com este nome</translation>
    </message>
    <message>
        <source>Rank by everyone&apos;s answers, and not by this rater&apos;s alone</source>
        <translation>Ordenar pelas respostas de todos, e não só pelas deste avaliador</translation>
    </message>
    <message>
        <source>Rater</source>
        <translation>Avaliador</translation>
    </message>
    <message>
        <source>New rater…</source>
        <translation>Novo avaliador…</translation>
    </message>
    <message>
        <source>New Rater</source>
        <translation>Novo avaliador</translation>
    </message>
    <message>
        <source>The name to store answers under</source>
        <translation>O nome com que guardar as respostas</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatersDialog</name>
    <message>
        <source>too few</source>
        <translation>poucos</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 on %n sound(s)</source>
        <translation>
            <numerusform>%1 em %n som</numerusform>
            <numerusform>%1 em %n sons</numerusform>
        </translation>
    </message>
    <message>
        <source>Raters</source>
        <translation>Avaliadores</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Concordância</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimensão</translation>
    </message>
    <message>
        <source>Same answer</source>
        <translation>Resposta igual</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Tau of their orders</source>
        <translation>Tau das ordens</translation>
    </message>
    <message>
        <source>&amp;Delete This Rater&apos;s Answers…</source>
        <translation>&amp;Excluir respostas deste avaliador…</translation>
    </message>
    <message>
        <source>Cohen&apos;s kappa compares the answers to pairs that both were asked, and Kendall&apos;s tau their orders of the sounds that both have judged. Each is 1 for full agreement and 0 for chance. To add a rater, choose a new one at the top of the window, or import their answers.</source>
        <translation>O kappa de Cohen compara as respostas aos pares apresentados a ambos, e o tau de Kendall, suas ordens dos sons que ambos julgaram. Cada um vale 1 para concordância total e 0 para o acaso. Para adicionar um avaliador, escolha um novo no alto da janela ou importe as respostas dele.</translation>
    </message>
    <message>
        <source>Measuring agreement</source>
        <translation>Medindo a concordância</translation>
    </message>
    <message numerus="yes">
        <source>%1  (%Ln answer(s))</source>
        <translation>
            <numerusform>%1  (%Ln resposta)</numerusform>
            <numerusform>%1  (%Ln respostas)</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete Answers</source>
        <translation>Excluir respostas</translation>
    </message>
    <message>
        <source>The agreement cannot be measured</source>
        <translation>Não é possível medir a concordância</translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln answer(s) by %1? Undo under Teach brings them back until you quit or change the rater.</source>
        <translation>
            <numerusform>Excluir %Ln resposta de %1? Até você sair ou trocar de avaliador, Desfazer em Ensinar a traz de volta.</numerusform>
            <numerusform>Excluir %Ln respostas de %1? Até você sair ou trocar de avaliador, Desfazer em Ensinar as traz de volta.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatingStage</name>
    <message>
        <source>Rating</source>
        <translation>Avaliação</translation>
    </message>
    <message>
        <source>How much has been played</source>
        <translation>Quanto já foi reproduzido</translation>
    </message>
    <message>
        <source>Give up the last ratings?</source>
        <translation>Descartar as últimas avaliações?</translation>
    </message>
    <message>
        <source>The last moments of this trace could not be saved. All before them is safe, and the trace can go on from there.</source>
        <translation>Não foi possível salvar os últimos momentos deste traçado. Tudo o que veio antes está seguro, e o traçado pode continuar dali.</translation>
    </message>
    <message>
        <source>Give them up</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Ratings cannot be saved</source>
        <translation>Não é possível salvar as avaliações</translation>
    </message>
    <message>
        <source>%1
All that was saved before is safe. Make room on the disk, and the rest will be saved too.</source>
        <translation>%1
Tudo o que já foi salvo está seguro. Libere espaço no disco, e o resto também será salvo.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abrindo…</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Em pausa</translation>
    </message>
    <message>
        <source>Press the space bar or the knob to go on.</source>
        <translation>Pressione Espaço ou o dial para continuar.</translation>
    </message>
    <message>
        <source>%1 is unplugged</source>
        <translation>%1 está desconectado</translation>
    </message>
    <message>
        <source>Plug it in to go on, or press the space bar to go on without it.</source>
        <translation>Conecte-o para continuar, ou pressione Espaço para continuar sem ele.</translation>
    </message>
    <message>
        <source>This cannot be played</source>
        <translation>Não é possível reproduzir isto</translation>
    </message>
    <message>
        <source>%1
Press the space bar to try again.</source>
        <translation>%1
Pressione Espaço para tentar de novo.</translation>
    </message>
    <message>
        <source>Finished, and saved</source>
        <translation>Concluído e salvo</translation>
    </message>
    <message>
        <source>Press the space bar or the knob to start.</source>
        <translation>Pressione Espaço ou o dial para começar.</translation>
    </message>
    <message>
        <source>Practice: %1</source>
        <translation>Treino: %1</translation>
    </message>
    <message>
        <source>Rate: %1</source>
        <translation>Avalie: %1</translation>
    </message>
    <message>
        <source>The file is cut short</source>
        <translation>O arquivo está incompleto</translation>
    </message>
    <message>
        <source>It ends at %1 of %2. Your ratings up to there are saved.</source>
        <translation>Ele termina em %1 de %2. Suas avaliações até ali estão salvas.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RecoveryCopy</name>
    <message>
        <source>unsaved work on “%1” was recovered, as Frisson did not close properly. Save it to keep it.</source>
        <translation>o trabalho não salvo em “%1” foi recuperado, pois o Frisson não fechou corretamente. Salve-o para mantê-lo.</translation>
    </message>
    <message>
        <source>unsaved work could not be recovered, and is left where it is: %1</source>
        <translation>não foi possível recuperar o trabalho não salvo, que fica onde está: %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RegionCommands</name>
    <message>
        <source>Add Region</source>
        <translation>Adicionar região</translation>
    </message>
    <message>
        <source>Adjust Region</source>
        <translation>Ajustar região</translation>
    </message>
    <message>
        <source>Rename Region</source>
        <translation>Renomear região</translation>
    </message>
    <message>
        <source>Remove Region</source>
        <translation>Remover região</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RegionEditor</name>
    <message>
        <source>Choose a sound to see its waveform. Drag across it to take a part.</source>
        <translation>Escolha um som para ver sua forma de onda. Arraste sobre ela para pegar um trecho.</translation>
    </message>
    <message>
        <source>Change the Selection</source>
        <translation>Alterar a seleção</translation>
    </message>
    <message>
        <source>Keep as Region</source>
        <translation>Guardar como região</translation>
    </message>
    <message>
        <source>A name for this region:</source>
        <translation>Um nome para esta região:</translation>
    </message>
    <message>
        <source>Kept &quot;%1&quot;. It is in the library like any other sound.</source>
        <translation>&quot;%1&quot; foi guardada. Está na biblioteca como qualquer outro som.</translation>
    </message>
    <message>
        <source>Rename the Region</source>
        <translation>Renomear a região</translation>
    </message>
    <message>
        <source>Removed &quot;%1&quot;. Its recording is unchanged.</source>
        <translation>&quot;%1&quot; foi removida. A gravação não mudou.</translation>
    </message>
    <message>
        <source>Scroll the waveform</source>
        <translation>Rolar a forma de onda</translation>
    </message>
    <message>
        <source>Set the &amp;In Point</source>
        <translation>Marcar o ponto de &amp;entrada</translation>
    </message>
    <message>
        <source>Set the &amp;Out Point</source>
        <translation>Marcar o ponto de &amp;saída</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>&amp;Inverter</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inverter</translation>
    </message>
    <message>
        <source>Play the selection backwards</source>
        <translation>Tocar a seleção de trás para a frente</translation>
    </message>
    <message>
        <source>&amp;Clear the Selection</source>
        <translation>&amp;Limpar a seleção</translation>
    </message>
    <message>
        <source>&amp;Next Event</source>
        <translation>&amp;Próximo evento</translation>
    </message>
    <message>
        <source>&amp;Previous Event</source>
        <translation>Evento &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Keep as Region…</source>
        <translation>&amp;Guardar como região…</translation>
    </message>
    <message>
        <source>Keep as region</source>
        <translation>Guardar como região</translation>
    </message>
    <message>
        <source>Add the selection to the library, as a sound with a name of its own</source>
        <translation>Adicionar a seleção à biblioteca, como um som com nome próprio</translation>
    </message>
    <message>
        <source>&amp;Update the Region</source>
        <translation>A&amp;tualizar a região</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Atualizar</translation>
    </message>
    <message>
        <source>Give the region the points of the selection. Its tags and answers stay</source>
        <translation>Dar à região os pontos da seleção. Suas tags e respostas permanecem</translation>
    </message>
    <message>
        <source>Rena&amp;me the Region…</source>
        <translation>Re&amp;nomear a região…</translation>
    </message>
    <message>
        <source>Remo&amp;ve the Region</source>
        <translation>Remo&amp;ver a região</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Reduzir</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Sound</source>
        <translation>&amp;Mostrar o som inteiro</translation>
    </message>
    <message>
        <source>Zoom to the &amp;Selection</source>
        <translation>Ampliar a &amp;seleção</translation>
    </message>
    <message>
        <source>In point</source>
        <translation>Ponto de entrada</translation>
    </message>
    <message>
        <source>Out point</source>
        <translation>Ponto de saída</translation>
    </message>
    <message>
        <source>Fade in, in seconds</source>
        <translation>Fade de entrada, em segundos</translation>
    </message>
    <message>
        <source>Fade out, in seconds</source>
        <translation>Fade de saída, em segundos</translation>
    </message>
    <message>
        <source>In</source>
        <comment>the in point</comment>
        <translation>De</translation>
    </message>
    <message>
        <source>Out</source>
        <comment>the out point</comment>
        <translation>Até</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>Fades</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Seleção</translation>
    </message>
    <message>
        <source>Both</source>
        <comment>waveform and spectrogram</comment>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Show the waveform, the spectrogram or both</source>
        <translation>Mostrar a forma de onda, o espectrograma ou ambos</translation>
    </message>
    <message>
        <source>&amp;Waveform</source>
        <translation>&amp;Forma de onda</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>&amp;Seleção</translation>
    </message>
    <message>
        <source>Drag to select a part</source>
        <translation>Arraste para selecionar</translation>
    </message>
    <message>
        <source>%1 s, found by the search</source>
        <translation>%1 s, achado pela busca</translation>
    </message>
    <message>
        <source>%1 s. Drag it out</source>
        <translation>%1 s. Arraste para fora</translation>
    </message>
    <message>
        <source>An event of %1, tension about %2</source>
        <translation>Um evento de %1, tensão de cerca de %2</translation>
    </message>
    <message>
        <source>The region &quot;%1&quot;</source>
        <translation>A região &quot;%1&quot;</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ResultTables</name>
    <message>
        <source>All runs</source>
        <translation>Todas as partidas</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Sinais</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Janelas</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Partidas</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlações</translation>
    </message>
    <message>
        <source>Agreement on videos</source>
        <translation>Concordância nos vídeos</translation>
    </message>
    <message>
        <source>The order of the sounds</source>
        <translation>A ordem dos sons</translation>
    </message>
    <message>
        <source>What effects did</source>
        <translation>O que os efeitos fizeram</translation>
    </message>
    <message>
        <source>What was left out (%1)</source>
        <translation>O que ficou de fora (%1)</translation>
    </message>
    <message>
        <source>Play times</source>
        <translation>Tempos de jogo</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Participantes</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Questionário</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Atributo</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlação</translation>
    </message>
    <message>
        <source>95 %</source>
        <translation>95%</translation>
    </message>
    <message>
        <source>Binomial p</source>
        <translation>p binomial</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corrigido</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Acaso</translation>
    </message>
    <message>
        <source>Sharing game</source>
        <translation>Jogo da partilha</translation>
    </message>
    <message>
        <source>Sharing game, for each participant</source>
        <translation>Jogo da partilha, por participante</translation>
    </message>
    <message>
        <source>Campaigns</source>
        <translation>Campanhas</translation>
    </message>
    <message>
        <source>Continuous: from entering a room until entering the next. Reactive: the seconds after each event.</source>
        <translation>Contínuas: da entrada numa sala até a entrada na seguinte. Reativas: os segundos após cada evento.</translation>
    </message>
    <message>
        <source>Which windows of a run are compared with each other</source>
        <translation>Quais janelas de uma partida são comparadas entre si</translation>
    </message>
    <message>
        <source>What is measured in each window</source>
        <translation>O que é medido em cada janela</translation>
    </message>
    <message>
        <source>+1 if the two signals always rise and fall together, −1 if they never do</source>
        <translation>+1 se os dois sinais sempre sobem e descem juntos, −1 se nunca o fazem</translation>
    </message>
    <message>
        <source>The interval of this correlation by itself, not corrected for the number of tests</source>
        <translation>O intervalo desta correlação isolada, sem correção pelo número de testes</translation>
    </message>
    <message>
        <source>Of windows in which both signals changed</source>
        <translation>De janelas em que os dois sinais mudaram</translation>
    </message>
    <message>
        <source>Greyed rows fail the corrected test, which is against chance and not against 0.
%1</source>
        <translation>As linhas em cinza não passam no teste corrigido, que é contra o acaso, e não contra 0.
%1</translation>
    </message>
    <message>
        <source>What the same signal gives when its steps are moved to other times</source>
        <translation>O que o mesmo sinal dá quando seus passos são deslocados no tempo</translation>
    </message>
    <message>
        <source>Permutation p</source>
        <translation>p de permutação</translation>
    </message>
    <message>
        <source>A binomial test (Lopes, 2017). It treats all pairs as independent, and so gives false positives</source>
        <translation>Um teste binomial (Lopes, 2017). Trata todos os pares como independentes e por isso dá falsos positivos</translation>
    </message>
    <message>
        <source>A permutation test, clustered by participant</source>
        <translation>Um teste de permutação, agrupado por participante</translation>
    </message>
    <message>
        <source>The permutation p, corrected for multiple comparisons. Report this one</source>
        <translation>O p de permutação, corrigido para comparações múltiplas. Relate este</translation>
    </message>
    <message>
        <source>Conditions: %1</source>
        <translation>Condições: %1</translation>
    </message>
    <message>
        <source>Around events</source>
        <translation>Em torno dos eventos</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ResultsPage</name>
    <message>
        <source>Analyse</source>
        <translation>Analisar</translation>
    </message>
    <message>
        <source>Not analysed</source>
        <translation>Não analisado</translation>
    </message>
    <message>
        <source>Open it in the browser</source>
        <translation>Abrir no navegador</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>Salvar relatório…</translation>
    </message>
    <message>
        <source>Advanced…</source>
        <translation>Avançado…</translation>
    </message>
    <message>
        <source>Review the traces</source>
        <translation>Revisar traçados</translation>
    </message>
    <message>
        <source>In Annotate, over their videos</source>
        <translation>Em Anotar, sobre seus vídeos</translation>
    </message>
    <message>
        <source>Felt against the frame, and where they went</source>
        <translation>Sensação frente ao roteiro, e por onde andaram</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>The mean trace in each room, against the frame</source>
        <translation>O traçado médio em cada sala, frente ao roteiro</translation>
    </message>
    <message>
        <source>Heat map of all runs</source>
        <translation>Mapa de calor de todas as partidas</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>Ainda sem resultados</translation>
    </message>
    <message>
        <source>They appear here as soon as somebody has taken part. File &gt; Open the Example shows what they will look like.</source>
        <translation>Eles aparecem aqui assim que alguém participar. Arquivo &gt; Abrir o exemplo mostra como serão.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analisando…</translation>
    </message>
    <message>
        <source>Each run is played again, and each recording decomposed.</source>
        <translation>Cada partida é repetida, e cada gravação, decomposta.</translation>
    </message>
    <message>
        <source>The analysis is not ready yet.</source>
        <translation>A análise ainda não está pronta.</translation>
    </message>
    <message>
        <source>There is nothing to report yet.</source>
        <translation>Ainda não há o que relatar.</translation>
    </message>
    <message>
        <source>Name a Folder for the Report</source>
        <translation>Nomeie uma pasta para o relatório</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>The report and its tables are in %1.</source>
        <translation>O relatório e suas tabelas estão em %1.</translation>
    </message>
    <message>
        <source>Predicted and actual cooperation, level by level</source>
        <translation>Cooperação prevista e real, nível a nível</translation>
    </message>
    <message>
        <source>The frame is the tension that the level was made to have. The other lines are what people rated.</source>
        <translation>O roteiro é a tensão que o nível foi feito para ter. As outras linhas são o que as pessoas avaliaram.</translation>
    </message>
    <message>
        <source>Whiter tiles were stood on for longer, and a cross marks each death.</source>
        <translation>Quanto mais branco o ladrilho, mais tempo se ficou nele; uma cruz marca cada morte.</translation>
    </message>
    <message>
        <source>The mean of each signal around the event</source>
        <translation>A média de cada sinal em torno do evento</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ReviewPage</name>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>across</source>
        <translation>horizontal</translation>
    </message>
    <message>
        <source>upwards</source>
        <translation>vertical</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>No traces here yet</source>
        <translation>Ainda não há traçados aqui</translation>
    </message>
    <message>
        <source>Rate a video or run a participant. Or drop files from PAGAN, CARMA, DARMA or RankTrace here.</source>
        <translation>Avalie um vídeo ou receba um participante. Ou solte aqui arquivos do PAGAN, CARMA, DARMA ou RankTrace.</translation>
    </message>
    <message>
        <source>Import traces…</source>
        <translation>Importar traçados…</translation>
    </message>
    <message>
        <source>Video and dimension</source>
        <translation>Vídeo e dimensão</translation>
    </message>
    <message>
        <source>Compare with a Known &amp;Curve…</source>
        <translation>Comparar com &amp;curva conhecida…</translation>
    </message>
    <message>
        <source>Known curve…</source>
        <translation>Curva conhecida…</translation>
    </message>
    <message>
        <source>Correlate each trace with a table of time_s,value</source>
        <translation>Correlacionar cada traçado com uma tabela de time_s,value</translation>
    </message>
    <message>
        <source>&amp;Windows and Pairs…</source>
        <translation>&amp;Janelas e pares…</translation>
    </message>
    <message>
        <source>Windows and pairs…</source>
        <translation>Janelas e pares…</translation>
    </message>
    <message>
        <source>&amp;Save the Plot…</source>
        <translation>&amp;Salvar o gráfico…</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>Salvar gráfico…</translation>
    </message>
    <message>
        <source>Export all tables…</source>
        <translation>Exportar tabelas…</translation>
    </message>
    <message>
        <source>Import Traces or Events</source>
        <translation>Importar traçados ou eventos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s) imported.</source>
        <translation>
            <numerusform>%Ln traçado importado.</numerusform>
            <numerusform>%Ln traçados importados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln were here already.</source>
        <translation>
            <numerusform>%Ln já estava aqui.</numerusform>
            <numerusform>%Ln já estavam aqui.</numerusform>
        </translation>
    </message>
    <message>
        <source>Events belong to a video&apos;s traces, and there are none here yet.</source>
        <translation>Os eventos pertencem aos traçados de um vídeo, e ainda não há nenhum aqui.</translation>
    </message>
    <message>
        <source>Import Events</source>
        <translation>Importar eventos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln event(s) imported.</source>
        <translation>
            <numerusform>%Ln evento importado.</numerusform>
            <numerusform>%Ln eventos importados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the Tables into a Folder</source>
        <translation>Exportar as tabelas para uma pasta</translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation>Tabelas de %1</translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation>As tabelas estão em %1.</translation>
    </message>
    <message>
        <source>Compare with a Known Curve</source>
        <translation>Comparar com curva conhecida</translation>
    </message>
    <message>
        <source>Save the Windows into a Folder</source>
        <translation>Salvar as janelas numa pasta</translation>
    </message>
    <message>
        <source>windows</source>
        <translation>janelas</translation>
    </message>
    <message>
        <source>Save the Plot</source>
        <translation>Salvar o gráfico</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>traces</source>
        <translation>traçados</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Salvo: %1.</translation>
    </message>
    <message>
        <source>Skin conductance, µS</source>
        <translation>Condutância da pele, µS</translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation>Frequência cardíaca, bpm</translation>
    </message>
    <message>
        <source>%1, mean of %2</source>
        <translation>%1, média de %2</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RoomSoundsPage</name>
    <message>
        <source>How often a detail plays, on average</source>
        <translation>Com que frequência um detalhe toca, em média</translation>
    </message>
    <message>
        <source>100 % is the reverb that follows from the room&apos;s size and kind</source>
        <translation>100 % é o reverb que resulta do tamanho e do tipo da sala</translation>
    </message>
    <message>
        <source>Sounds of the room</source>
        <translation>Sons da sala</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Som</translation>
    </message>
    <message>
        <source>When and where</source>
        <translation>Quando e onde</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganho</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Details a minute</source>
        <translation>Detalhes por minuto</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Reverb</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SelectionCommands</name>
    <message>
        <source>Select &amp;All Rooms</source>
        <translation>Selecionar &amp;todas as salas</translation>
    </message>
    <message>
        <source>Cu&amp;t Rooms</source>
        <translation>Rec&amp;ortar salas</translation>
    </message>
    <message>
        <source>Cut Rooms</source>
        <translation>Recortar salas</translation>
    </message>
    <message>
        <source>&amp;Copy Rooms</source>
        <translation>&amp;Copiar salas</translation>
    </message>
    <message>
        <source>&amp;Mirror Left to Right</source>
        <translation>Espelhar na &amp;horizontal</translation>
    </message>
    <message>
        <source>Mirror Top to &amp;Bottom</source>
        <translation>Espelhar na &amp;vertical</translation>
    </message>
    <message>
        <source>&amp;Delete Rooms</source>
        <translation>&amp;Excluir salas</translation>
    </message>
    <message>
        <source>Delete Rooms</source>
        <translation>Excluir salas</translation>
    </message>
    <message>
        <source>&amp;Paste Rooms</source>
        <translation>Co&amp;lar salas</translation>
    </message>
    <message>
        <source>Paste &amp;in Place</source>
        <translation>Colar no &amp;mesmo lugar</translation>
    </message>
    <message>
        <source>Mirror Rooms</source>
        <translation>Espelhar salas</translation>
    </message>
    <message>
        <source>Paste Rooms</source>
        <translation>Colar salas</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SensorPanel</name>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln dia</numerusform>
            <numerusform>%Ln dias</numerusform>
        </translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Respostas</translation>
    </message>
    <message>
        <source>Latency, s</source>
        <translation>Latência, s</translation>
    </message>
    <message>
        <source>Driver mean, µS</source>
        <translation>Driver médio, µS</translation>
    </message>
    <message>
        <source>Integral, µS·s</source>
        <translation>Integral, µS·s</translation>
    </message>
    <message>
        <source>Tonic, µS</source>
        <translation>Tônica, µS</translation>
    </message>
    <message>
        <source>Global, µS</source>
        <translation>Global, µS</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Added to the recording&apos;s times, it gives the study&apos;s.</source>
        <translation>Somado aos tempos da gravação, dá os do estudo.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>By clock</source>
        <translation>Por relógio</translation>
    </message>
    <message>
        <source>By marker…</source>
        <translation>Por marcador…</translation>
    </message>
    <message>
        <source>Cut the selection</source>
        <translation>Cortar a seleção</translation>
    </message>
    <message>
        <source>Drag over the plot to select. What is cut counts as a gap, and is not lost.</source>
        <translation>Arraste sobre o gráfico para selecionar. O que é cortado conta como lacuna e não se perde.</translation>
    </message>
    <message>
        <source>Cut all that is marked</source>
        <translation>Cortar todo o marcado</translation>
    </message>
    <message>
        <source>Red marks what is flat, out of range or jumps.</source>
        <translation>O vermelho marca o que está plano, fora da faixa ou com saltos.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>The cuts in the selection, or else all of them</source>
        <translation>Os cortes da seleção ou, sem ela, todos</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Alinhar</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>The sitting began %1 after this recording&apos;s end. Align it.</source>
        <translation>A sessão começou %1 após o fim desta gravação. Alinhe-a.</translation>
    </message>
    <message>
        <source>The sitting began %1 before this recording. Align it.</source>
        <translation>A sessão começou %1 antes desta gravação. Alinhe-a.</translation>
    </message>
    <message>
        <source>This came from the replay server, and is never analysed.</source>
        <translation>Isto veio do servidor de replay e nunca é analisado.</translation>
    </message>
    <message numerus="yes">
        <source>%1 long. Time constants %2 and %3 s. %Ln response(s). Flaws are red, gaps grey and cuts hatched: none is decomposed.</source>
        <translation>
            <numerusform>%1. Constantes de tempo: %2 e %3 s. %Ln resposta. Falhas (vermelho), lacunas (cinza) e cortes (hachura) ficam de fora.</numerusform>
            <numerusform>%1. Constantes de tempo: %2 e %3 s. %Ln respostas. Falhas (vermelho), lacunas (cinza) e cortes (hachura) ficam de fora.</numerusform>
        </translation>
    </message>
    <message>
        <source>What skin and heart did after each event</source>
        <translation>O que a pele e o coração fizeram após cada evento</translation>
    </message>
    <message>
        <source>Δ bpm</source>
        <translation>Δ bpm</translation>
    </message>
    <message>
        <source>The mean heart rate from 1 to 6 s after the event, less that of the 2 s before it</source>
        <translation>A frequência cardíaca média de 1 a 6 s após o evento, menos a dos 2 s anteriores</translation>
    </message>
    <message>
        <source>What is plotted</source>
        <translation>O que é mostrado</translation>
    </message>
    <message>
        <source>Skin and heart</source>
        <translation>Pele e coração</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Todos os canais</translation>
    </message>
    <message>
        <source>Channels %1 to %2</source>
        <translation>Canais %1 a %2</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SensorsPage</name>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Gravações</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation>Pertence a</translation>
    </message>
    <message>
        <source>Export its tables…</source>
        <translation>Exportar tabelas…</translation>
    </message>
    <message>
        <source>Delete the recording…</source>
        <translation>Excluir a gravação…</translation>
    </message>
    <message>
        <source>By the clock, that belongs to %1.</source>
        <translation>Pelo relógio, pertence a %1.</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Ninguém</translation>
    </message>
    <message>
        <source>No. %1, %2</source>
        <translation>Nº %1, %2</translation>
    </message>
    <message>
        <source>Change Whose It Is</source>
        <translation>Alterar de quem é</translation>
    </message>
    <message>
        <source>Delete this recording from the study?</source>
        <translation>Excluir esta gravação do estudo?</translation>
    </message>
    <message>
        <source>One that was recorded live cannot be brought back. A file that it came from is not touched.</source>
        <translation>Uma gravação feita ao vivo não pode ser recuperada. O arquivo de onde ela veio não é alterado.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Name a Folder for the Tables</source>
        <translation>Nomeie uma pasta para as tabelas</translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation>As tabelas estão em %1.</translation>
    </message>
    <message>
        <source>does not show by its time whose it is. Import it by itself, and choose</source>
        <translation>não mostra pelo horário de quem é. Importe-o sozinho e escolha</translation>
    </message>
    <message>
        <source>Its time does not show whose it is, so it is not stored yet. Choose whom it belongs to.</source>
        <translation>O horário não mostra de quem é a gravação, por isso ela ainda não foi guardada. Escolha a quem pertence.</translation>
    </message>
    <message>
        <source>No recordings yet</source>
        <translation>Ainda não há gravações</translation>
    </message>
    <message>
        <source>What a wristband or a stream sends while somebody takes part appears here. Or drop files with skin conductance, ECG or pulse: XDF, BIOPAC, EDF, Shimmer, EmotiBit, Empatica, or any table of times and values.</source>
        <translation>O que uma pulseira ou um fluxo envia enquanto alguém participa aparece aqui. Ou solte arquivos com condutância da pele, ECG ou pulso: XDF, BIOPAC, EDF, Shimmer, EmotiBit, Empatica ou qualquer tabela de tempos e valores.</translation>
    </message>
    <message>
        <source>Import Sensors&apos; Recordings</source>
        <translation>Importar gravações de sensores</translation>
    </message>
    <message>
        <source>Physiology</source>
        <translation>Fisiologia</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SessionFilesDialog</name>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation>Pertence a</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condição</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por quê</translation>
    </message>
    <message>
        <source>The game marks moments with a white flash. Look for them, which takes longer.</source>
        <translation>O jogo marca momentos com um clarão branco. Procurá-los, o que demora mais.</translation>
    </message>
    <message>
        <source>Check Whose Files These Are</source>
        <translation>Conferir de quem são estes arquivos</translation>
    </message>
    <message>
        <source>The selected files belong to</source>
        <translation>Os arquivos selecionados são de</translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation>Adicionar ao estudo</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Event log</source>
        <translation>Registro de eventos</translation>
    </message>
    <message>
        <source>Screen recording</source>
        <translation>Gravação de tela</translation>
    </message>
    <message>
        <source>No. %1, %2</source>
        <translation>Nº %1, %2</translation>
    </message>
    <message>
        <source>new</source>
        <translation>novo</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Ninguém</translation>
    </message>
    <message>
        <source>To be added: %1, of %2. Left out: %3.</source>
        <translation>A adicionar: %1, de %2. De fora: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln arquivo</numerusform>
            <numerusform>%Ln arquivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s)</source>
        <translation>
            <numerusform>%Ln participante</numerusform>
            <numerusform>%Ln participantes</numerusform>
        </translation>
    </message>
    <message>
        <source>Select files to change whose they are.</source>
        <translation>Selecione arquivos para mudar de quem são.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingDesignPage</name>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Set the Goal</source>
        <translation>Definir a meta</translation>
    </message>
    <message>
        <source>Set the Step</source>
        <translation>Definir o passo</translation>
    </message>
    <message>
        <source>Play the probe before and after</source>
        <translation>Nível de teste antes e depois</translation>
    </message>
    <message>
        <source>Switch the Probe</source>
        <translation>Alternar o nível de teste</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Níveis</translation>
    </message>
    <message>
        <source>Goal of cooperation</source>
        <translation>Meta de cooperação</translation>
    </message>
    <message>
        <source>Step towards it</source>
        <translation>Passo rumo a ela</translation>
    </message>
    <message>
        <source>Where the game leads</source>
        <translation>Aonde o jogo leva</translation>
    </message>
    <message>
        <source>Changes reach only those who have not begun.</source>
        <translation>As alterações só valem para quem não começou.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Reset the Level</source>
        <translation>Redefinir o nível</translation>
    </message>
    <message>
        <source>&amp;Try This Level</source>
        <translation>&amp;Testar este nível</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Testar</translation>
    </message>
    <message>
        <source>The level</source>
        <translation>O nível</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Red figure</source>
        <translation>Boneco vermelho</translation>
    </message>
    <message>
        <source>Blue figure</source>
        <translation>Boneco azul</translation>
    </message>
    <message>
        <source>Fireball</source>
        <translation>Bola de fogo</translation>
    </message>
    <message>
        <source>Happiness</source>
        <translation>Felicidade</translation>
    </message>
    <message>
        <source>The field is full. Remove something first.</source>
        <translation>O campo está cheio. Remova algo antes.</translation>
    </message>
    <message>
        <source>Edit the Level</source>
        <translation>Editar o nível</translation>
    </message>
    <message>
        <source>Your cooperation was %1.</source>
        <translation>Sua cooperação foi de %1.</translation>
    </message>
    <message>
        <source>At 100 %, both groups are equally happy. After a level at 60 %, the next aims for %1.</source>
        <translation>Em 100%, os dois grupos estão igualmente felizes. Após um nível com 60%, o próximo busca %1.</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Nível de teste</translation>
    </message>
    <message>
        <source>Probe, not played</source>
        <translation>Nível de teste, não jogado</translation>
    </message>
    <message>
        <source>Level %1: fixed</source>
        <translation>Nível %1: fixo</translation>
    </message>
    <message>
        <source>Level %1: made for each player</source>
        <translation>Nível %1: feito para cada jogador</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Redefinir</translation>
    </message>
    <message>
        <source>Make it for each player</source>
        <translation>Fazer para cada jogador</translation>
    </message>
    <message>
        <source>This is only an example. Change anything in it, and everyone gets it as it stands.</source>
        <translation>Este é só um exemplo. Mude algo nele, e todos o receberão como estiver.</translation>
    </message>
    <message>
        <source>Everyone gets this level as it stands. Drag things to move them.</source>
        <translation>Todos recebem este nível como está. Arraste as coisas para movê-las.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingResultsPage</name>
    <message>
        <source>This class</source>
        <translation>Esta turma</translation>
    </message>
    <message>
        <source>Simulated players, not people</source>
        <translation>Jogadores simulados, não pessoas</translation>
    </message>
    <message>
        <source>Cooperation in each level</source>
        <translation>Cooperação em cada nível</translation>
    </message>
    <message>
        <source>&amp;Export the Results…</source>
        <translation>&amp;Exportar os resultados…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jogador</translation>
    </message>
    <message>
        <source>Predicted and actual cooperation, level by level</source>
        <translation>Cooperação prevista e real, nível a nível</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Nobody has played yet. Each level appears here as soon as it ends.</source>
        <translation>Ninguém jogou ainda. Cada nível aparece aqui assim que termina.</translation>
    </message>
    <message>
        <source>Cooperation is 1, or 100 %, where both groups were equally happy after each delivery, and 0 for a player who did nothing.</source>
        <translation>A cooperação é 1, ou 100%, quando os dois grupos ficam igualmente felizes após cada entrega, e 0 para quem não fez nada.</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Each of 20 simple bots played this class&apos;s design in both conditions. That shows nothing about children.</source>
        <translation>Cada um de 20 bots simples jogou o projeto desta turma nas duas condições. Isso não mostra nada sobre crianças.</translation>
    </message>
    <message>
        <source>All players</source>
        <translation>Todos os jogadores</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Name a Folder for the Tables</source>
        <translation>Nomeie uma pasta para as tabelas</translation>
    </message>
    <message>
        <source>Sharing results</source>
        <translation>Resultados da partilha</translation>
    </message>
    <message>
        <source>The tables were not written.</source>
        <translation>As tabelas não foram gravadas.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvo: %1</translation>
    </message>
    <message>
        <source>Predicted against actual cooperation, with its 95 % interval</source>
        <translation>Cooperação prevista e real, com o intervalo de 95 %</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingWindow</name>
    <message>
        <source>&amp;Stop for Now</source>
        <translation>&amp;Parar por agora</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Partilha</translation>
    </message>
    <message>
        <source>The sharing game</source>
        <translation>O jogo da partilha</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingWorkspace</name>
    <message>
        <source>&amp;Open a Class…</source>
        <translation>&amp;Abrir turma…</translation>
    </message>
    <message>
        <source>Other class…</source>
        <translation>Outra turma…</translation>
    </message>
    <message>
        <source>A class is a folder. An empty one starts a new class.</source>
        <translation>Uma turma é uma pasta. Uma pasta vazia inicia uma nova turma.</translation>
    </message>
    <message>
        <source>Choose a Class&apos;s Folder, or an Empty One</source>
        <translation>Escolha a pasta de uma turma, ou uma vazia</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Jogar</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Projeto</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>My class</source>
        <translation>Minha turma</translation>
    </message>
    <message>
        <source>Designs and players of the sharing game</source>
        <translation>Projetos e jogadores do jogo da partilha</translation>
    </message>
    <message>
        <source>Open &amp;My Class</source>
        <translation>Abrir &amp;minha turma</translation>
    </message>
    <message>
        <source>&amp;Import a Design or Players…</source>
        <translation>&amp;Importar projeto ou jogadores…</translation>
    </message>
    <message>
        <source>Import a Design or Players</source>
        <translation>Importar projeto ou jogadores</translation>
    </message>
    <message>
        <source>Save the Design &amp;As…</source>
        <translation>Salvar o projeto &amp;como…</translation>
    </message>
    <message>
        <source>Save the Design</source>
        <translation>Salvar o projeto</translation>
    </message>
    <message>
        <source>design</source>
        <translation>projeto</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>O arquivo não foi gravado.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvo: %1</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Jogar</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulando</translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation>O arquivo não foi aberto.</translation>
    </message>
    <message>
        <source>Import the Design</source>
        <translation>Importar o projeto</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Ao jogar</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clique</translation>
    </message>
    <message>
        <source>Walk there, and pick up or give</source>
        <translation>Ir até lá e pegar ou dar</translation>
    </message>
    <message>
        <source>Arrows, W, A, S, D, or the left stick</source>
        <translation>Setas, W, A, S, D ou analógico esquerdo</translation>
    </message>
    <message>
        <source>Walk. Stop on something to pick up or give.</source>
        <translation>Andar. Pare sobre algo para pegar ou dar.</translation>
    </message>
    <message>
        <source>Click, Space, or A on a gamepad</source>
        <translation>Clique, Espaço ou A no controle</translation>
    </message>
    <message>
        <source>Go on after a level</source>
        <translation>Continuar após um nível</translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation>Esc, ou Start</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Designing a level</source>
        <translation>Ao projetar um nível</translation>
    </message>
    <message>
        <source>Click, or arrows</source>
        <translation>Clique, ou setas</translation>
    </message>
    <message>
        <source>Choose a cell</source>
        <translation>Escolher uma célula</translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation>Arrastar, ou Shift+setas</translation>
    </message>
    <message>
        <source>Move what stands there</source>
        <translation>Mover o que está nela</translation>
    </message>
    <message>
        <source>R, B, F</source>
        <translation>R, B, F</translation>
    </message>
    <message>
        <source>Add a red figure, a blue one or a fireball</source>
        <translation>Adicionar boneco vermelho, azul ou bola de fogo</translation>
    </message>
    <message>
        <source>+ and −</source>
        <translation>+ e −</translation>
    </message>
    <message>
        <source>Make it happier or sadder, larger or smaller</source>
        <translation>Deixar mais feliz ou triste, maior ou menor</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Partilha</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ShooterWindow</name>
    <message>
        <source>&amp;Leave the Map</source>
        <translation>&amp;Sair do mapa</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Jogando</translation>
    </message>
    <message>
        <source>The map from above</source>
        <translation>O mapa visto de cima</translation>
    </message>
    <message>
        <source>You got out</source>
        <translation>Você escapou</translation>
    </message>
    <message>
        <source>You died</source>
        <translation>Você morreu</translation>
    </message>
    <message>
        <source>Reach the star. W, A, S, D move. The mouse or the arrows fire. Escape pauses.</source>
        <translation>Alcance a estrela. W, A, S, D movem. O mouse ou as setas atiram. Esc pausa.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundSource</name>
    <message>
        <source>&quot;%1&quot; holds no sound that can be read.</source>
        <translation>“%1” não contém nenhum som legível.</translation>
    </message>
    <message>
        <source>skipped %1</source>
        <translation>ignorado: %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundTrackChoice</name>
    <message>
        <source>Choose the Sound</source>
        <translation>Escolher o som</translation>
    </message>
    <message>
        <source>Sound track</source>
        <translation>Faixa de áudio</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Faixa %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The mix of all tracks</source>
        <translation>A mixagem de todas as faixas</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. What should be heard? Your own file is not changed.</source>
        <translation>“%1” tem %2 faixas de áudio. O que deve ser ouvido? Seu próprio arquivo não é alterado.</translation>
    </message>
    <message>
        <source>The sound was not chosen.</source>
        <translation>O som não foi escolhido.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundsDialog</name>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Use a &amp;Folder…</source>
        <translation>Usar uma &amp;pasta…</translation>
    </message>
    <message>
        <source>Choose a Folder of Sounds</source>
        <translation>Escolher uma pasta de sons</translation>
    </message>
    <message>
        <source>The nearest to each room&apos;s tension (granular)</source>
        <translation>O mais próximo da tensão de cada sala (granular)</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>Ao acaso</translation>
    </message>
    <message>
        <source>Any of them, at random</source>
        <translation>Qualquer um, ao acaso</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Tensão</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Ativação</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valência</translation>
    </message>
    <message>
        <source>&amp;Rank sounds by</source>
        <translation>&amp;Ordenar sons por</translation>
    </message>
    <message>
        <source>C&amp;hoose</source>
        <translation>&amp;Escolher</translation>
    </message>
    <message>
        <source>The &amp;tensest rooms get</source>
        <translation>Nas salas mais &amp;tensas</translation>
    </message>
    <message>
        <source>Ranking of the sounds</source>
        <translation>Ranking dos sons</translation>
    </message>
    <message>
        <source>Only the highest-ranked (hall of fame)</source>
        <translation>Só os do topo (hall da fama)</translation>
    </message>
    <message>
        <source>Only the lowest-ranked (inverse hall of fame)</source>
        <translation>Só os do fim (hall da fama inverso)</translation>
    </message>
    <message>
        <source>Evenly through the ranking (equidistant)</source>
        <translation>Espaçados pelo ranking (equidistante)</translation>
    </message>
    <message>
        <source>The highest-ranked sounds</source>
        <translation>Os sons do topo do ranking</translation>
    </message>
    <message>
        <source>The lowest-ranked sounds</source>
        <translation>Os sons do fim do ranking</translation>
    </message>
    <message>
        <source>Reading sounds</source>
        <translation>Lendo sons</translation>
    </message>
    <message>
        <source>Scores are the model&apos;s, plus or minus one standard deviation. Higher is tenser, more stirring and more pleasant. Hear the sounds, and teach it your own judgement, in the Sounds workspace.</source>
        <translation>As pontuações são do modelo, mais ou menos um desvio padrão. Quanto maior, mais tenso, estimulante e agradável. Ouça os sons e ensine a ele o seu critério na área Sons.</translation>
    </message>
    <message>
        <source>The starter loops</source>
        <translation>Os loops iniciais</translation>
    </message>
    <message>
        <source>&amp;Sounds from</source>
        <translation>&amp;Sons de</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundsWorkspace</name>
    <message>
        <source>&amp;Add a Folder…</source>
        <translation>&amp;Adicionar pasta…</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Incluir pasta</translation>
    </message>
    <message>
        <source>Add the &amp;Starter Loops</source>
        <translation>Adicionar os &amp;loops iniciais</translation>
    </message>
    <message>
        <source>&amp;Folders and Broken Files…</source>
        <translation>&amp;Pastas e arquivos com defeito…</translation>
    </message>
    <message>
        <source>Ra&amp;ters and Agreement…</source>
        <translation>A&amp;valiadores e concordância…</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Concordância</translation>
    </message>
    <message>
        <source>&amp;Use in Levels</source>
        <translation>Usar em &amp;Níveis</translation>
    </message>
    <message>
        <source>Use in Levels</source>
        <translation>Usar em Níveis</translation>
    </message>
    <message>
        <source>Browse</source>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Ensinar</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Efeitos</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>That could not be stored. %1</source>
        <translation>Não foi possível guardar isso. %1</translation>
    </message>
    <message>
        <source>%1. If it has moved, press F5 to look for it.</source>
        <translation>%1. Se foi movido, pressione F5 para procurá-lo.</translation>
    </message>
    <message>
        <source>&amp;Rescan</source>
        <translation>A&amp;tualizar</translation>
    </message>
    <message>
        <source>&amp;Export the Ranking…</source>
        <translation>&amp;Exportar o ranking…</translation>
    </message>
    <message>
        <source>&amp;Import Answers…</source>
        <translation>&amp;Importar respostas…</translation>
    </message>
    <message>
        <source>E&amp;xport Answers…</source>
        <translation>E&amp;xportar respostas…</translation>
    </message>
    <message>
        <source>&amp;Sound</source>
        <translation>&amp;Som</translation>
    </message>
    <message>
        <source>Try &amp;Effects on It</source>
        <translation>Testar &amp;efeitos nele</translation>
    </message>
    <message>
        <source>Pin to a &amp;Room</source>
        <translation>Fixar numa &amp;sala</translation>
    </message>
    <message>
        <source>Room %1, tension %2</source>
        <translation>Sala %1, tensão %2</translation>
    </message>
    <message>
        <source>Running the experiment</source>
        <translation>Rodando o experimento</translation>
    </message>
    <message>
        <source>Reading or writing a table</source>
        <translation>Lendo ou gravando uma tabela</translation>
    </message>
    <message>
        <source>is neither a sound, a folder nor a table of answers</source>
        <translation>não é um som, uma pasta nem uma tabela de respostas</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) read</source>
        <translation>
            <numerusform>%Ln som lido</numerusform>
            <numerusform>%Ln sons lidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moved</source>
        <translation>
            <numerusform>%Ln movido</numerusform>
            <numerusform>%Ln movidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln gone</source>
        <translation>
            <numerusform>%Ln ausente</numerusform>
            <numerusform>%Ln ausentes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cannot be read</source>
        <translation>
            <numerusform>%Ln ilegível</numerusform>
            <numerusform>%Ln ilegíveis</numerusform>
        </translation>
    </message>
    <message>
        <source>The library is up to date.</source>
        <translation>A biblioteca está atualizada.</translation>
    </message>
    <message>
        <source>Library: %1.</source>
        <translation>Biblioteca: %1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Give manors their sounds from what Browse lists</source>
        <translation>Dar às mansões os sons listados em Explorar</translation>
    </message>
    <message>
        <source>Pretrained &amp;Models</source>
        <translation>&amp;Modelos pré-treinados</translation>
    </message>
    <message>
        <source>Both models are in %1.</source>
        <translation>Os dois modelos estão em %1.</translation>
    </message>
    <message>
        <source>Downloading the models</source>
        <translation>Baixando os modelos</translation>
    </message>
    <message>
        <source>Reading the file to compare with</source>
        <translation>Lendo o arquivo para comparar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln brought up to date</source>
        <translation>
            <numerusform>%Ln atualizado</numerusform>
            <numerusform>%Ln atualizados</numerusform>
        </translation>
    </message>
    <message>
        <source>In the list</source>
        <translation>Na lista</translation>
    </message>
    <message>
        <source>Click, Up, Down</source>
        <translation>Clique, ↑, ↓</translation>
    </message>
    <message>
        <source>Hear a sound</source>
        <translation>Ouvir um som</translation>
    </message>
    <message>
        <source>Space, Enter</source>
        <translation>Espaço, Enter</translation>
    </message>
    <message>
        <source>Stop or play it, or play it again</source>
        <translation>Parar ou tocar, ou tocar de novo</translation>
    </message>
    <message>
        <source>Left, Right</source>
        <translation>←, →</translation>
    </message>
    <message>
        <source>Go back or on by a tenth</source>
        <translation>Voltar ou avançar um décimo</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastar</translation>
    </message>
    <message>
        <source>Take it to another program, or over Levels to a room</source>
        <translation>Levá-lo a outro programa ou, por Níveis, a uma sala</translation>
    </message>
    <message>
        <source>On a range</source>
        <translation>Numa faixa</translation>
    </message>
    <message>
        <source>Move its lower end</source>
        <translation>Mover o limite inferior</translation>
    </message>
    <message>
        <source>Up, Down</source>
        <translation>↑, ↓</translation>
    </message>
    <message>
        <source>Move its upper end</source>
        <translation>Mover o limite superior</translation>
    </message>
    <message>
        <source>Double-click, or Delete</source>
        <translation>Clique duplo, ou Delete</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>Limpá-la</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>No mapa</translation>
    </message>
    <message>
        <source>Point, click</source>
        <translation>Apontar, clicar</translation>
    </message>
    <message>
        <source>Hear a sound, or choose it</source>
        <translation>Ouvir um som, ou escolhê-lo</translation>
    </message>
    <message>
        <source>List only the sounds that you circle</source>
        <translation>Listar só os sons que você circular</translation>
    </message>
    <message>
        <source>Drop a file</source>
        <translation>Soltar um arquivo</translation>
    </message>
    <message>
        <source>List the sounds that are like it</source>
        <translation>Listar os sons parecidos com ele</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Ao ensinar</translation>
    </message>
    <message>
        <source>Left, Right, Space</source>
        <translation>←, →, Espaço</translation>
    </message>
    <message>
        <source>Hear A, hear B, or stop</source>
        <translation>Ouvir A, ouvir B ou parar</translation>
    </message>
    <message>
        <source>1, 2, 3, 4</source>
        <translation>1, 2, 3, 4</translation>
    </message>
    <message>
        <source>Answer A, B, both equally or neither</source>
        <translation>Responder A, B, ambos ou nenhum</translation>
    </message>
    <message>
        <source>5</source>
        <translation>5</translation>
    </message>
    <message>
        <source>Skip the question</source>
        <translation>Pular a pergunta</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Side room %1, tension %2</source>
        <translation>Sala lateral %1, tensão %2</translation>
    </message>
    <message>
        <source>In the waveform</source>
        <translation>Na forma de onda</translation>
    </message>
    <message>
        <source>Click, drag</source>
        <translation>Clicar, arrastar</translation>
    </message>
    <message>
        <source>Play from there, or select a part</source>
        <translation>Tocar a partir dali ou selecionar um trecho</translation>
    </message>
    <message>
        <source>Drag the selection</source>
        <translation>Arrastar a seleção</translation>
    </message>
    <message>
        <source>Wheel, Shift+wheel</source>
        <translation>Roda, Shift+roda</translation>
    </message>
    <message>
        <source>Zoom, or scroll</source>
        <translation>Ampliar ou rolar</translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation>Mover o cursor</translation>
    </message>
    <message>
        <source>Co&amp;llect…</source>
        <translation>Re&amp;unir…</translation>
    </message>
    <message>
        <source>Saving copies</source>
        <translation>Salvando cópias</translation>
    </message>
    <message>
        <source>Collecting sounds</source>
        <translation>Reunindo sons</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StepEditor</name>
    <message numerus="yes">
        <source>%Ln sound(s)</source>
        <translation>
            <numerusform>%Ln som</numerusform>
            <numerusform>%Ln sons</numerusform>
        </translation>
    </message>
    <message>
        <source>A grey that brightens and darkens</source>
        <translation>Um cinza que clareia e escurece</translation>
    </message>
    <message>
        <source>None yet. Drop one here.</source>
        <translation>Nenhum ainda. Solte um aqui.</translation>
    </message>
    <message>
        <source>What they read</source>
        <translation>O que eles leem</translation>
    </message>
    <message>
        <source>Trades places with the other steps marked so</source>
        <translation>Troca de lugar com as outras etapas assim marcadas</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Ask about</source>
        <translation>Perguntar</translation>
    </message>
    <message>
        <source>Pairs of two sounds</source>
        <translation>Pares de dois sons</translation>
    </message>
    <message>
        <source>Pairs with an effect</source>
        <translation>Pares com efeito</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordem</translation>
    </message>
    <message>
        <source>Use the one in Levels</source>
        <translation>Usar o nível aberto</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Tempo limite</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>Adaptive or random, assigned in balance</source>
        <translation>Adaptativos ou aleatórios, em equilíbrio</translation>
    </message>
    <message>
        <source>They get</source>
        <translation>Recebem</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Projeto</translation>
    </message>
    <message>
        <source>Campaign</source>
        <translation>Campanha</translation>
    </message>
    <message>
        <source>The built-in design</source>
        <translation>O projeto incluído</translation>
    </message>
    <message>
        <source>Boxes that they must tick, one on each line</source>
        <translation>Caixas que devem marcar, uma por linha</translation>
    </message>
    <message>
        <source>Formatted: # heading, **bold**, - list</source>
        <translation>Formatado: # título, **negrito**, - lista</translation>
    </message>
    <message>
        <source>A brightness</source>
        <translation>Um brilho</translation>
    </message>
    <message>
        <source>A pitch</source>
        <translation>Um tom</translation>
    </message>
    <message>
        <source>Part of the trial above: repeats and moves with it</source>
        <translation>Parte da tentativa acima: repete-se e move-se com ela</translation>
    </message>
    <message>
        <source>They follow</source>
        <translation>Acompanham</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Tentativa</translation>
    </message>
    <message>
        <source>A page before each clip, if you want one</source>
        <translation>Uma página antes de cada clipe, se quiser</translation>
    </message>
    <message>
        <source>Their recording no.</source>
        <translation>Gravação própria n.º</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StimulusChecker</name>
    <message>
        <source>is not as long as the clip that was added to the study</source>
        <translation>não tem a mesma duração do clipe adicionado ao estudo</translation>
    </message>
    <message>
        <source>“%1” cannot play. %2</source>
        <translation>Não é possível reproduzir “%1”. %2</translation>
    </message>
    <message>
        <source>It has several sound tracks. You are asked which to play when you hand over the seat or rehearse.</source>
        <translation>Ele tem várias faixas de áudio. Você escolhe qual tocar ao ceder o lugar ou ensaiar.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StoreyBar</name>
    <message>
        <source>St&amp;oreys</source>
        <translation>A&amp;ndares</translation>
    </message>
    <message>
        <source>Storey &amp;Above</source>
        <translation>Andar de &amp;cima</translation>
    </message>
    <message>
        <source>Storey &amp;Below</source>
        <translation>Andar de &amp;baixo</translation>
    </message>
    <message>
        <source>All &amp;Storeys</source>
        <translation>Todos os an&amp;dares</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>&amp;Add a Storey on Top</source>
        <translation>&amp;Adicionar um andar em cima</translation>
    </message>
    <message>
        <source>Add Storey</source>
        <translation>Adicionar andar</translation>
    </message>
    <message>
        <source>Add a &amp;Cellar</source>
        <translation>Adicionar um &amp;porão</translation>
    </message>
    <message>
        <source>Add Cellar</source>
        <translation>Adicionar porão</translation>
    </message>
    <message>
        <source>&amp;Remove This Storey</source>
        <translation>&amp;Remover este andar</translation>
    </message>
    <message>
        <source>Remove the &amp;Picture</source>
        <translation>Remover a &amp;imagem</translation>
    </message>
    <message>
        <source>&amp;Trace over a Picture…</source>
        <translation>&amp;Desenhar sobre uma imagem…</translation>
    </message>
    <message>
        <source>Remove Storey</source>
        <translation>Remover andar</translation>
    </message>
    <message>
        <source>Trace over a Picture</source>
        <translation>Desenhar sobre uma imagem</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imagens</translation>
    </message>
    <message>
        <source>The picture cannot be used.</source>
        <translation>Não é possível usar a imagem.</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Remover imagem</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudentsPage</name>
    <message>
        <source>Players</source>
        <translation>Jogadores</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jogador</translation>
    </message>
    <message>
        <source>Gets</source>
        <translation>Recebe</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Jogou</translation>
    </message>
    <message>
        <source>Random levels, as a control</source>
        <translation>Níveis aleatórios, como controle</translation>
    </message>
    <message>
        <source>Either, in balance</source>
        <translation>Um ou outro, em equilíbrio</translation>
    </message>
    <message>
        <source>&amp;New Player…</source>
        <translation>&amp;Novo jogador…</translation>
    </message>
    <message>
        <source>New player…</source>
        <translation>Novo jogador…</translation>
    </message>
    <message>
        <source>New Player</source>
        <translation>Novo jogador</translation>
    </message>
    <message>
        <source>Their name, or a code</source>
        <translation>Nome ou código</translation>
    </message>
    <message>
        <source>&amp;Delete This Player…</source>
        <translation>E&amp;xcluir este jogador…</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Jo&amp;gar</translation>
    </message>
    <message>
        <source>The next level</source>
        <translation>O próximo nível</translation>
    </message>
    <message>
        <source>New players get</source>
        <translation>Os novos recebem</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Bring the fireballs to the red and the blue figures before their happiness fades, and collect happy faces.</source>
        <translation>Leve as bolas de fogo aos bonecos vermelhos e azuis antes que a felicidade deles acabe, e junte carinhas felizes.</translation>
    </message>
    <message>
        <source>No player was added.</source>
        <translation>Nenhum jogador foi adicionado.</translation>
    </message>
    <message>
        <source>Delete the player “%1”?</source>
        <translation>Excluir o jogador “%1”?</translation>
    </message>
    <message>
        <source>Their results and logs are lost.</source>
        <translation>Seus resultados e logs serão perdidos.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>The player was not deleted.</source>
        <translation>O jogador não foi excluído.</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jogador %1</translation>
    </message>
    <message>
        <source>The last level was not saved.</source>
        <translation>O último nível não foi salvo.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Press Play to try it, or add a player for each child.</source>
        <translation>Clique em Jogar para testar, ou adicione um jogador para cada criança.</translation>
    </message>
    <message>
        <source>%1 has finished. See Results, or add another player.</source>
        <translation>%1 terminou. Veja Resultados ou adicione outro jogador.</translation>
    </message>
    <message>
        <source>Level %1 for %2</source>
        <translation>Nível %1 para %2</translation>
    </message>
    <message>
        <source>The probe for %1: one fixed level, before and after the ten</source>
        <translation>Nível de teste para %1: fixo, antes e depois dos dez</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudiesWorkspace</name>
    <message>
        <source>New &amp;Playtest of the Open Level…</source>
        <translation>Novo &amp;playtest do nível aberto…</translation>
    </message>
    <message>
        <source>New playtest…</source>
        <translation>Novo playtest…</translation>
    </message>
    <message>
        <source>Playtest</source>
        <translation>Playtest</translation>
    </message>
    <message>
        <source>New &amp;Listening Test…</source>
        <translation>Novo &amp;teste de escuta…</translation>
    </message>
    <message>
        <source>New listening test…</source>
        <translation>Novo teste de escuta…</translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation>Teste de escuta</translation>
    </message>
    <message>
        <source>New &amp;Blank Study…</source>
        <translation>Novo estudo em &amp;branco…</translation>
    </message>
    <message>
        <source>New blank study…</source>
        <translation>Estudo em branco…</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Novo estudo</translation>
    </message>
    <message>
        <source>&amp;Open a Study…</source>
        <translation>&amp;Abrir estudo…</translation>
    </message>
    <message>
        <source>Open a study…</source>
        <translation>Abrir estudo…</translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation>Abrir estudo</translation>
    </message>
    <message>
        <source>Open the E&amp;xample</source>
        <translation>Abrir o e&amp;xemplo</translation>
    </message>
    <message>
        <source>See the example</source>
        <translation>Ver o exemplo</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Participantes</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Simulated participants, not people</source>
        <translation>Participantes simulados, não pessoas</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Estudos</translation>
    </message>
    <message>
        <source>&amp;Recent Studies</source>
        <translation>Estudos re&amp;centes</translation>
    </message>
    <message>
        <source>&amp;Merge a Copy…</source>
        <translation>&amp;Mesclar uma cópia…</translation>
    </message>
    <message>
        <source>&amp;Save the Report…</source>
        <translation>&amp;Salvar o relatório…</translation>
    </message>
    <message>
        <source>&amp;Advanced Analysis…</source>
        <translation>Análise a&amp;vançada…</translation>
    </message>
    <message>
        <source>Making the study</source>
        <translation>Criando o estudo</translation>
    </message>
    <message>
        <source>Working on the study</source>
        <translation>Processando o estudo</translation>
    </message>
    <message>
        <source>Checking the videos</source>
        <translation>Verificando os vídeos</translation>
    </message>
    <message>
        <source>Decomposing</source>
        <translation>Decompondo</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analisando</translation>
    </message>
    <message>
        <source>Name a Folder for the New Study</source>
        <translation>Nomeie uma pasta para o novo estudo</translation>
    </message>
    <message>
        <source>New Study of the Sharing &amp;Game…</source>
        <translation>Novo estudo do &amp;jogo da partilha…</translation>
    </message>
    <message>
        <source>New sharing study…</source>
        <translation>Estudo de partilha…</translation>
    </message>
    <message>
        <source>Sharing study</source>
        <translation>Estudo de partilha</translation>
    </message>
    <message>
        <source>Making the example…</source>
        <translation>Criando o exemplo…</translation>
    </message>
    <message>
        <source>Simulated participants are playing. Their results open in a few seconds, unless you start a study of your own.</source>
        <translation>Participantes simulados estão jogando. Os resultados abrem em alguns segundos, a menos que você comece um estudo seu.</translation>
    </message>
    <message>
        <source>In the list of steps</source>
        <translation>Na lista de etapas</translation>
    </message>
    <message>
        <source>Ctrl+Up, Ctrl+Down</source>
        <translation>Ctrl+↑, Ctrl+↓</translation>
    </message>
    <message>
        <source>Move a step</source>
        <translation>Mover uma etapa</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Delete</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>On the plot of skin conductance</source>
        <translation>No gráfico de condutância da pele</translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation>Arrastar, ou Shift+setas</translation>
    </message>
    <message>
        <source>Select a stretch, to cut or restore</source>
        <translation>Selecionar um trecho para cortar ou restaurar</translation>
    </message>
    <message>
        <source>Wheel, + and -</source>
        <translation>Roda, + e -</translation>
    </message>
    <message>
        <source>Zoom, or pan with Shift</source>
        <translation>Zoom, ou deslocar com Shift</translation>
    </message>
    <message>
        <source>Left, Right, Home</source>
        <translation>←, →, Home</translation>
    </message>
    <message>
        <source>Pan, or see all</source>
        <translation>Deslocar, ou ver tudo</translation>
    </message>
    <message>
        <source>While somebody takes part</source>
        <translation>Enquanto alguém participa</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Q</source>
        <translation>Ctrl+Shift+Q</translation>
    </message>
    <message>
        <source>Take the screen back</source>
        <translation>Retomar a tela</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Copy it</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Run an experiment</source>
        <translation>Conduza um experimento</translation>
    </message>
    <message>
        <source>A study takes people through steps that you arrange: they rate your clips, answer questions, play and compare sounds. You get one report.</source>
        <translation>Um estudo conduz as pessoas por etapas que você organiza: elas avaliam seus clipes, respondem a perguntas, jogam e comparam sons. Você recebe um relatório.</translation>
    </message>
    <message>
        <source>New Study of &amp;Videos…</source>
        <translation>Novo estudo de &amp;vídeos…</translation>
    </message>
    <message>
        <source>New study of videos…</source>
        <translation>Novo estudo de vídeos…</translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation>Minhas anotações</translation>
    </message>
    <message>
        <source>New Study &amp;with This Protocol…</source>
        <translation>&amp;Novo estudo com este protocolo…</translation>
    </message>
    <message>
        <source>&amp;Export All Tables…</source>
        <translation>&amp;Exportar todas as tabelas…</translation>
    </message>
    <message>
        <source>Export the Tables into a Folder</source>
        <translation>Exportar as tabelas para uma pasta</translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation>Tabelas de %1</translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation>As tabelas estão em %1.</translation>
    </message>
    <message>
        <source>On the plot in Own game</source>
        <translation>No gráfico de Jogo próprio</translation>
    </message>
    <message>
        <source>Left, Right</source>
        <translation>←, →</translation>
    </message>
    <message>
        <source>A second back or on, or with Shift a sixtieth</source>
        <translation>Um segundo para trás ou para a frente, ou com Shift 1/60</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espaço</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproduzir ou pausar</translation>
    </message>
    <message>
        <source>New Study of &amp;Your Own Game…</source>
        <translation>Novo estudo do seu próprio &amp;jogo…</translation>
    </message>
    <message>
        <source>New study of your game…</source>
        <translation>Novo estudo do seu jogo…</translation>
    </message>
    <message>
        <source>Own game</source>
        <translation>Jogo próprio</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>&amp;Import Sensors&apos; Recordings…</source>
        <translation>&amp;Importar gravações de sensores…</translation>
    </message>
    <message>
        <source>Converting the clips</source>
        <translation>Convertendo os clipes</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudySession</name>
    <message>
        <source>The last job is still running. Wait for it, or cancel it in the status bar.</source>
        <translation>A última tarefa ainda está em andamento. Aguarde ou cancele-a na barra de status.</translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation>Minhas anotações</translation>
    </message>
    <message>
        <source>The open study</source>
        <translation>O estudo aberto</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SuggestionsPanel</name>
    <message>
        <source>Pick a manor</source>
        <translation>Escolha uma mansão</translation>
    </message>
    <message>
        <source>&amp;New Ideas</source>
        <translation>&amp;Novas ideias</translation>
    </message>
    <message>
        <source>New ideas</source>
        <translation>Novas ideias</translation>
    </message>
    <message>
        <source>Eight other manors for the same curve</source>
        <translation>Outras oito mansões para a mesma curva</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>A&amp;vançado…</translation>
    </message>
    <message>
        <source>The tension rule, the plot and the search</source>
        <translation>A regra de tensão, o terreno e a busca</translation>
    </message>
    <message>
        <source>The same seed and curve always give the same manors</source>
        <translation>A mesma semente e a mesma curva sempre dão as mesmas mansões</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Change Tension Rule</source>
        <translation>Alterar regra de tensão</translation>
    </message>
    <message>
        <source>Pick Manor</source>
        <translation>Escolher mansão</translation>
    </message>
    <message>
        <source>classic</source>
        <translation>clássico</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>No manor can be made: %1.
Change the plot or the engine under Advanced, or ask for less.</source>
        <translation>Não é possível criar uma mansão: %1.
Mude o terreno ou o motor em Avançado, ou peça menos.</translation>
    </message>
    <message>
        <source>Show All as a &amp;Grid</source>
        <translation>Mostrar todas em &amp;grade</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Every manor that the search kept, over two traits</source>
        <translation>Todas as mansões que a busca manteve, segundo duas características</translation>
    </message>
    <message>
        <source>&amp;Forget My Picks</source>
        <translation>&amp;Esquecer minhas escolhas</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Eixo Y</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Eixo X</translation>
    </message>
    <message>
        <source>Scroll on a cell for its other manors.</source>
        <translation>Role sobre uma célula para ver suas outras mansões.</translation>
    </message>
    <message numerus="yes">
        <source>Point here for %n more.</source>
        <translation>
            <numerusform>Aponte aqui para ver mais %n.</numerusform>
            <numerusform>Aponte aqui para ver mais %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>These come nearest.</source>
        <translation>Estas chegam mais perto.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TeachLinkDialog</name>
    <message>
        <source>No answers yet.</source>
        <translation>Ainda não há respostas.</translation>
    </message>
    <message>
        <source>Ask Your Team</source>
        <translation>Perguntar à equipe</translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) so far.</source>
        <translation>
            <numerusform>%Ln resposta até agora.</numerusform>
            <numerusform>%Ln respostas até agora.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whoever opens the link gives their name, and compares sounds in their browser. Their answers come into the library under that name. The link works while this window is open.</source>
        <translation>Quem abre o link informa o nome e compara sons no navegador. As respostas entram na biblioteca com esse nome. O link funciona enquanto esta janela estiver aberta.</translation>
    </message>
    <message>
        <source>The link cannot be opened</source>
        <translation>Não é possível abrir o link</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TeachPage</name>
    <message>
        <source>Tension</source>
        <translation>Tensão</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Ativação</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valência</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>As três</translation>
    </message>
    <message>
        <source>Two sounds</source>
        <translation>Dois sons</translation>
    </message>
    <message>
        <source>A sound and its treated self</source>
        <translation>Um som e sua versão tratada</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Toda a biblioteca</translation>
    </message>
    <message>
        <source>What Browse lists</source>
        <translation>A lista de Explorar</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Ensinar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Responder</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 com %2</translation>
    </message>
    <message>
        <source>Saved: a tie between %1 and %2.</source>
        <translation>Salvo: empate entre %1 e %2.</translation>
    </message>
    <message>
        <source>Saved: %1 is %2 than %3.</source>
        <translation>Salvo: %1 é %2 que %3.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Salvo.</translation>
    </message>
    <message>
        <source>There must be two sounds at least that differ, are not silent and can be reached. Add some, or list more under Browse.</source>
        <translation>É preciso ao menos dois sons diferentes, não mudos e acessíveis. Adicione alguns ou liste mais em Explorar.</translation>
    </message>
    <message>
        <source>That sound is no longer in the library.</source>
        <translation>Esse som não está mais na biblioteca.</translation>
    </message>
    <message>
        <source>Ask your team…</source>
        <translation>Equipe…</translation>
    </message>
    <message>
        <source>The link cannot be opened</source>
        <translation>Não é possível abrir o link</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TimelinePanel</name>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>Re&amp;produzir ou pausar</translation>
    </message>
    <message>
        <source>Add a &amp;Marker</source>
        <translation>Adicionar &amp;marcador</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marcar</translation>
    </message>
    <message>
        <source>Mark an event here</source>
        <translation>Marcar um evento aqui</translation>
    </message>
    <message>
        <source>event</source>
        <translation>evento</translation>
    </message>
    <message>
        <source>Add Marker</source>
        <translation>Adicionar marcador</translation>
    </message>
    <message>
        <source>&amp;Remove the Marker</source>
        <translation>Rem&amp;over o marcador</translation>
    </message>
    <message>
        <source>Remove the marker that is here</source>
        <translation>Remover o marcador que está aqui</translation>
    </message>
    <message>
        <source>Remove Marker</source>
        <translation>Remover marcador</translation>
    </message>
    <message>
        <source>Choose the &amp;Video…</source>
        <translation>Escolher o &amp;vídeo…</translation>
    </message>
    <message>
        <source>Choose the video…</source>
        <translation>Escolher o vídeo…</translation>
    </message>
    <message>
        <source>Name of the event</source>
        <translation>Nome do evento</translation>
    </message>
    <message>
        <source>These traces came without it.</source>
        <translation>Estes traçados vieram sem ele.</translation>
    </message>
    <message>
        <source>Drop the video here</source>
        <translation>Solte o vídeo aqui</translation>
    </message>
    <message>
        <source>Choose the Video of These Traces</source>
        <translation>Escolher o vídeo destes traçados</translation>
    </message>
    <message>
        <source>%1 lasts %2, and what was rated lasts %3. Is it the right video?</source>
        <translation>%1 dura %2, e o que foi avaliado dura %3. É o vídeo certo?</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>is not the video that this study&apos;s participants rate</source>
        <translation>não é o vídeo que os participantes deste estudo avaliam</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TraceForecaster</name>
    <message>
        <source>&amp;Order by Predicted Trace</source>
        <translation>&amp;Ordenar pelo traçado previsto</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TrackDocument</name>
    <message>
        <source>is a track of the other kind</source>
        <translation>é uma pista do outro tipo</translation>
    </message>
    <message>
        <source>Untitled tile track</source>
        <translation>Pista de peças sem título</translation>
    </message>
    <message>
        <source>Untitled spline track</source>
        <translation>Pista spline sem título</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TrackPage</name>
    <message>
        <source>Change it, drive it</source>
        <translation>Altere e pilote</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>Pick a track</source>
        <translation>Escolha uma pista</translation>
    </message>
    <message>
        <source>The same seed and wishes always give the same tracks</source>
        <translation>A mesma semente e os mesmos pedidos sempre dão as mesmas pistas</translation>
    </message>
    <message>
        <source>&amp;New Ideas</source>
        <translation>&amp;Novas ideias</translation>
    </message>
    <message>
        <source>New ideas</source>
        <translation>Novas ideias</translation>
    </message>
    <message>
        <source>Other tracks for the same wishes</source>
        <translation>Outras pistas para os mesmos pedidos</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>A&amp;vançado…</translation>
    </message>
    <message>
        <source>How the search works</source>
        <translation>Como a busca funciona</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Drive &amp;Alone</source>
        <translation>Pi&amp;lotar a sós</translation>
    </message>
    <message>
        <source>Drive alone</source>
        <translation>Pilotar a sós</translation>
    </message>
    <message>
        <source>Three laps with no opponents</source>
        <translation>Três voltas sem adversários</translation>
    </message>
    <message>
        <source>&amp;Race</source>
        <translation>&amp;Correr</translation>
    </message>
    <message>
        <source>Three laps against three opponents</source>
        <translation>Três voltas contra três adversários</translation>
    </message>
    <message>
        <source>A&amp;nnotate the Last Race</source>
        <translation>A&amp;notar a última corrida</translation>
    </message>
    <message>
        <source>Annotate it</source>
        <translation>Anotar</translation>
    </message>
    <message>
        <source>Watch its video, and rate how aroused you were</source>
        <translation>Assista ao vídeo e avalie quanta ativação você sentiu</translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n crash(es).</source>
        <translation>
            <numerusform>%1, com %n batida.</numerusform>
            <numerusform>%1, com %n batidas.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::TracksWorkspace</name>
    <message>
        <source>Frisson tracks</source>
        <translation>Pistas do Frisson</translation>
    </message>
    <message>
        <source>&amp;Your Races…</source>
        <translation>S&amp;uas corridas…</translation>
    </message>
    <message>
        <source>Your races…</source>
        <translation>Suas corridas…</translation>
    </message>
    <message>
        <source>For a driver</source>
        <translation>Para um piloto</translation>
    </message>
    <message>
        <source>For an arousal curve</source>
        <translation>Para curva de ativação</translation>
    </message>
    <message>
        <source>&amp;Track</source>
        <translation>&amp;Pista</translation>
    </message>
    <message>
        <source>&amp;Suggestions</source>
        <translation>&amp;Sugestões</translation>
    </message>
    <message>
        <source>&amp;Players</source>
        <translation>&amp;Jogadores</translation>
    </message>
    <message>
        <source>Open Track</source>
        <translation>Abrir pista</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Modelling the driver</source>
        <translation>Modelando o piloto</translation>
    </message>
    <message>
        <source>Evolving tracks</source>
        <translation>Evoluindo pistas</translation>
    </message>
    <message>
        <source>Learning arousal</source>
        <translation>Aprendendo a ativação</translation>
    </message>
    <message>
        <source>Designing tracks</source>
        <translation>Projetando pistas</translation>
    </message>
    <message>
        <source>Making the video</source>
        <translation>Gerando o vídeo</translation>
    </message>
    <message>
        <source>Import Curve</source>
        <translation>Importar curva</translation>
    </message>
    <message>
        <source>Save Track</source>
        <translation>Salvar pista</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>Imagens PNG</translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation>Desenhos SVG</translation>
    </message>
    <message>
        <source>Centre lines with widths</source>
        <translation>Linhas centrais com larguras</translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation>Modelos glTF para Godot, Unity e Unreal</translation>
    </message>
    <message>
        <source>Export Track</source>
        <translation>Exportar pista</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>A exportação falhou.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Exportado: %1</translation>
    </message>
    <message>
        <source>track</source>
        <translation>pista</translation>
    </message>
    <message>
        <source>On the track</source>
        <translation>Na pista</translation>
    </message>
    <message>
        <source>Click, or arrows</source>
        <translation>Clique, ou setas</translation>
    </message>
    <message>
        <source>Select a control point or a piece</source>
        <translation>Selecionar um ponto de controle ou uma peça</translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation>Arrastar, ou Shift+setas</translation>
    </message>
    <message>
        <source>Move a control point</source>
        <translation>Mover um ponto de controle</translation>
    </message>
    <message>
        <source>Double-click, or P</source>
        <translation>Clique duplo, ou P</translation>
    </message>
    <message>
        <source>Pin it, or unpin it</source>
        <translation>Fixá-lo ou soltá-lo</translation>
    </message>
    <message>
        <source>S, L, R, O, B</source>
        <translation>S, L, R, O, B</translation>
    </message>
    <message>
        <source>Make a piece a straight, a curve, a loop or a bridge</source>
        <translation>Tornar a peça reta, curva, loop ou ponte</translation>
    </message>
    <message>
        <source>Alt+1 to Alt+8</source>
        <translation>Alt+1 a Alt+8</translation>
    </message>
    <message>
        <source>Pick a suggestion</source>
        <translation>Escolher uma sugestão</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Ao pilotar</translation>
    </message>
    <message>
        <source>Arrows, or W, A, S, D</source>
        <translation>Setas, ou W, A, S, D</translation>
    </message>
    <message>
        <source>Speed up, brake and steer</source>
        <translation>Acelerar, frear e virar</translation>
    </message>
    <message>
        <source>Left stick, or direction pad</source>
        <translation>Analógico esquerdo, ou direcional</translation>
    </message>
    <message>
        <source>Steer</source>
        <translation>Virar</translation>
    </message>
    <message>
        <source>Triggers, or A and B</source>
        <translation>Gatilhos, ou A e B</translation>
    </message>
    <message>
        <source>Speed up and brake</source>
        <translation>Acelerar e frear</translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation>Esc, ou Start</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistas</translation>
    </message>
</context>
<context>
    <name>frisson::studio::Transport</name>
    <message>
        <source>&amp;Play</source>
        <translation>Toca&amp;r</translation>
    </message>
    <message>
        <source>L&amp;oop</source>
        <translation>&amp;Loop</translation>
    </message>
    <message>
        <source>Match &amp;Loudness</source>
        <translation>Igualar &amp;volume</translation>
    </message>
    <message>
        <source>Match loudness</source>
        <translation>Igualar volume</translation>
    </message>
    <message>
        <source>Play every sound at -23 LUFS</source>
        <translation>Tocar todos os sons a -23 LUFS</translation>
    </message>
    <message>
        <source>Output device</source>
        <translation>Dispositivo de saída</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Saída</translation>
    </message>
    <message>
        <source>No sound chosen</source>
        <translation>Nenhum som escolhido</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Padrão do sistema</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TreatedDragButton</name>
    <message>
        <source>Drag out</source>
        <translation>Arrastar</translation>
    </message>
    <message>
        <source>Drag from here to drop the treated sound in another program</source>
        <translation>Arraste daqui para soltar o som tratado em outro programa</translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation>O som não foi salvo.</translation>
    </message>
    <message>
        <source>The treated sound is ready. Drag it again.</source>
        <translation>O som tratado está pronto. Arraste-o de novo.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WelcomePanel</name>
    <message>
        <source>Choose a folder…</source>
        <translation>Escolher pasta…</translation>
    </message>
    <message>
        <source>Try the starter loops</source>
        <translation>Testar os loops iniciais</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Tentar de novo</translation>
    </message>
    <message>
        <source>Show the files that cannot be read</source>
        <translation>Mostrar os arquivos ilegíveis</translation>
    </message>
    <message>
        <source>The library cannot be opened</source>
        <translation>Não é possível abrir a biblioteca</translation>
    </message>
    <message>
        <source>%1
It has been left as it is.</source>
        <translation>%1
Ela foi deixada como está.</translation>
    </message>
    <message>
        <source>Opening the library…</source>
        <translation>Abrindo a biblioteca…</translation>
    </message>
    <message>
        <source>Reading sounds…</source>
        <translation>Lendo sons…</translation>
    </message>
    <message>
        <source>Drop a folder of sounds here</source>
        <translation>Solte uma pasta de sons aqui</translation>
    </message>
    <message>
        <source>Frisson ranks them by tension, arousal and valence, and learns your own judgement from a few answers. Your files stay where they are, and are never changed.</source>
        <translation>O Frisson os ordena por tensão, ativação e valência, e aprende o seu critério com poucas respostas. Seus arquivos ficam onde estão e nunca são alterados.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WindowsDialog</name>
    <message>
        <source>Fixed, one after another</source>
        <translation>Fixas, uma após a outra</translation>
    </message>
    <message>
        <source>Continuous, from event to event</source>
        <translation>Contínuas, de evento a evento</translation>
    </message>
    <message>
        <source>Reactive, after each event</source>
        <translation>Reativas, após cada evento</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Average gradient</source>
        <translation>Gradiente médio</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>Windows and Pairs</source>
        <translation>Janelas e pares</translation>
    </message>
    <message>
        <source>Save the tables…</source>
        <translation>Salvar as tabelas…</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Janelas</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Two windows of a trace make a pair</source>
        <translation>Duas janelas de um traçado formam um par</translation>
    </message>
    <message>
        <source>If their</source>
        <translation>Se a medida</translation>
    </message>
    <message>
        <source>Differs by over</source>
        <translation>Difere mais de</translation>
    </message>
    <message>
        <source>You get each window&apos;s mean, amplitude, gradient and integral, and the objects and pairs that the learners under Sounds &gt; Advanced take.</source>
        <translation>Você recebe a média, a amplitude, o gradiente e a integral de cada janela, e os objetos e pares que os algoritmos de Sons &gt; Avançado aceitam.</translation>
    </message>
    <message>
        <source>There are no events yet. Place markers, or import a table of time_s,event.</source>
        <translation>Ainda não há eventos. Coloque marcadores ou importe uma tabela de time_s,event.</translation>
    </message>
    <message>
        <source>That makes %1 and %2.</source>
        <translation>Isso dá %1 e %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln window(s)</source>
        <translation>
            <numerusform>%Ln janela</numerusform>
            <numerusform>%Ln janelas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln pair(s)</source>
        <translation>
            <numerusform>%Ln par</numerusform>
            <numerusform>%Ln pares</numerusform>
        </translation>
    </message>
    <message>
        <source> apart, at most</source>
        <translation> no máximo</translation>
    </message>
    <message>
        <source>any way apart</source>
        <translation>sem limite</translation>
    </message>
    <message>
        <source>Skip repeats within</source>
        <translation>Pular repetições em</translation>
    </message>
    <message>
        <source>An event that comes again this soon under the same name opens no window.</source>
        <translation>Um evento que se repete dentro desse tempo, com o mesmo nome, não abre janela.</translation>
    </message>
    <message>
        <source>And they are</source>
        <translation>E a distância é</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WishDialog</name>
    <message>
        <source>Any size</source>
        <translation>Qualquer tamanho</translation>
    </message>
    <message>
        <source>Any storey</source>
        <translation>Qualquer andar</translation>
    </message>
    <message>
        <source>No key</source>
        <translation>Nenhuma chave</translation>
    </message>
    <message>
        <source>Whatever suits the curve</source>
        <translation>O que convier à curva</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Sala %1</translation>
    </message>
    <message>
        <source>A Room off the Path</source>
        <translation>Uma sala fora do caminho</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Any kind</source>
        <translation>Qualquer tipo</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Chave %1</translation>
    </message>
    <message>
        <source>A small room has up to 15 tiles, and a large one 30 or more</source>
        <translation>Uma sala pequena tem até 15 ladrilhos, e uma grande, 30 ou mais</translation>
    </message>
    <message>
        <source>A chase runs through at least three rooms</source>
        <translation>Uma perseguição passa por pelo menos três salas</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nome</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>Ta&amp;manho</translation>
    </message>
    <message>
        <source>S&amp;torey</source>
        <translation>An&amp;dar</translation>
    </message>
    <message>
        <source>It &amp;holds</source>
        <translation>&amp;Guarda</translation>
    </message>
    <message>
        <source>Its &amp;door needs</source>
        <translation>A &amp;porta exige</translation>
    </message>
    <message>
        <source>&amp;Event</source>
        <translation>&amp;Evento</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WorkspaceRail</name>
    <message>
        <source>Other games</source>
        <translation>Outros jogos</translation>
    </message>
    <message>
        <source>Other
games</source>
        <translation>Outros
jogos</translation>
    </message>
    <message>
        <source>Generators of shooter maps, racetracks and levels of a sharing game</source>
        <translation>Geradores de mapas de tiro, pistas de corrida e níveis de um jogo de partilha</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WristbandPanel</name>
    <message>
        <source>Wristband</source>
        <translation>Pulseira</translation>
    </message>
    <message>
        <source>E4 streaming server</source>
        <translation>Servidor de streaming E4</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>That is no address</source>
        <translation>Isso não é um endereço</translation>
    </message>
    <message>
        <source>Give a host and a port, such as 127.0.0.1:28000.</source>
        <translation>Informe um host e uma porta, como 127.0.0.1:28000.</translation>
    </message>
    <message>
        <source>Use a replay</source>
        <translation>Usar replay</translation>
    </message>
    <message>
        <source>A made-up signal to rehearse with. It is never analysed.</source>
        <translation>Um sinal fictício para ensaiar. Nunca é analisado.</translation>
    </message>
    <message>
        <source>The replay cannot start</source>
        <translation>Não é possível iniciar o replay</translation>
    </message>
    <message>
        <source>This is a replay, and not a person.</source>
        <translation>Isto é um replay, e não uma pessoa.</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WristbandService</name>
    <message>
        <source>The end of the skin conductance could not be saved: %1</source>
        <translation>Não foi possível salvar o final da condutância da pele: %1</translation>
    </message>
    <message>
        <source>The skin conductance cannot be saved, and is held until it can: %1</source>
        <translation>Não é possível salvar a condutância da pele, que fica retida até que seja: %1</translation>
    </message>
    <message>
        <source>None is connected. Skin conductance can also be imported afterwards.</source>
        <translation>Nenhuma conectada. A condutância da pele também pode ser importada depois.</translation>
    </message>
    <message>
        <source>Listening to the wristband…</source>
        <translation>Escutando a pulseira…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>Nothing comes from the wristband at %1: %2. Frisson keeps trying.</source>
        <translation>Nada chega da pulseira em %1: %2. O Frisson continua tentando.</translation>
    </message>
</context>
<context>
    <name>frisson::ui</name>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>The region could not be saved as a file.</source>
        <translation>Não foi possível salvar a região como arquivo.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::AccuracyPlot</name>
    <message>
        <source>Accuracies</source>
        <translation>Acurácias</translation>
    </message>
    <message>
        <source>Held-out pairs ordered as they were answered, %</source>
        <translation>Pares reservados na ordem da resposta, %</translation>
    </message>
    <message>
        <source>One fold</source>
        <translation>Uma partição</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Referência</translation>
    </message>
    <message>
        <source>Accuracy, with its 95 % interval</source>
        <translation>Acurácia, com intervalo de 95%</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 a %3)</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ArcEditor</name>
    <message>
        <source>The arc of tension over the levels</source>
        <translation>O arco de tensão ao longo dos níveis</translation>
    </message>
    <message>
        <source>Drag a point to set a level&apos;s mean tension.</source>
        <translation>Arraste um ponto para definir a tensão média de um nível.</translation>
    </message>
    <message>
        <source>Level %1 should have a mean tension of %2.</source>
        <translation>O nível %1 deve ter tensão média de %2.</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Nível %1</translation>
    </message>
    <message>
        <source>Frames given</source>
        <translation>Roteiros dados</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ArchiveGrid</name>
    <message>
        <source>%1–%2</source>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>All manors of the search</source>
        <translation>Todas as mansões da busca</translation>
    </message>
    <message>
        <source>The arrow keys go from cell to cell, Page Up and Page Down leaf through one, and Enter picks.</source>
        <translation>As setas vão de célula em célula, Page Up e Page Down folheiam uma delas, e Enter escolhe.</translation>
    </message>
    <message>
        <source>The archive is shown when the quality engine has finished a search.</source>
        <translation>O acervo aparece quando o motor de qualidade conclui uma busca.</translation>
    </message>
    <message>
        <source>%1/%2</source>
        <translation>%1/%2</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ArousalEditor</name>
    <message>
        <source>Arousal over one lap</source>
        <translation>Ativação ao longo de uma volta</translation>
    </message>
    <message>
        <source>calm</source>
        <translation>calmo</translation>
    </message>
    <message>
        <source>thrilled</source>
        <translation>vibrante</translation>
    </message>
    <message>
        <source>Predicted for your track</source>
        <translation>Prevista para sua pista</translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to hold.</source>
        <translation>Até este ponto, você quer que a ativação se mantenha.</translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to fall.</source>
        <translation>Até este ponto, você quer que a ativação desça.</translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to rise.</source>
        <translation>Até este ponto, você quer que a ativação suba.</translation>
    </message>
    <message>
        <source>start</source>
        <translation>largada</translation>
    </message>
    <message>
        <source>⅓ lap</source>
        <translation>⅓ de volta</translation>
    </message>
    <message>
        <source>⅔ lap</source>
        <translation>⅔ de volta</translation>
    </message>
    <message>
        <source>finish</source>
        <translation>chegada</translation>
    </message>
</context>
<context>
    <name>frisson::ui::BoardEditor</name>
    <message>
        <source>The level&apos;s field</source>
        <translation>O campo do nível</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChainEditor</name>
    <message>
        <source>Effects</source>
        <translation>Efeitos</translation>
    </message>
    <message>
        <source>Earlier in the chain</source>
        <translation>Antes na cadeia</translation>
    </message>
    <message>
        <source>Later in the chain</source>
        <translation>Depois na cadeia</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Choose a preset, add an effect, or let Frisson search for some.</source>
        <translation>Escolha uma predefinição, adicione um efeito ou deixe o Frisson procurar.</translation>
    </message>
    <message>
        <source>Plays the sound backwards.</source>
        <translation>Toca o som ao contrário.</translation>
    </message>
    <message>
        <source>Plays the sound backwards, with the effects above.</source>
        <translation>Toca o som ao contrário, com os efeitos acima.</translation>
    </message>
    <message>
        <source>Choose another impulse response</source>
        <translation>Escolher outra resposta ao impulso</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChangePreview</name>
    <message>
        <source>Suggestion</source>
        <translation>Sugestão</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChannelPlot</name>
    <message>
        <source>Signals over time</source>
        <translation>Sinais ao longo do tempo</translation>
    </message>
    <message>
        <source>Left and Right move, + and - zoom, and Home shows all.</source>
        <translation>Esquerda e Direita movem, + e - ampliam, e Home mostra tudo.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ClassifierPlot</name>
    <message>
        <source>Accuracy by map number</source>
        <translation>Acurácia por número do mapa</translation>
    </message>
    <message>
        <source>Map number</source>
        <translation>Número do mapa</translation>
    </message>
    <message>
        <source>Predicted rightly, %</source>
        <translation>Acertos, %</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>O modelo</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ClipScreen</name>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ContentHeatMapPlot</name>
    <message>
        <source>Pick-ups, %</source>
        <translation>Itens, %</translation>
    </message>
</context>
<context>
    <name>frisson::ui::FolderTree</name>
    <message>
        <source>All folders</source>
        <translation>Todas as pastas</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Pastas</translation>
    </message>
</context>
<context>
    <name>frisson::ui::FrameEditor</name>
    <message>
        <source>Tension curve</source>
        <translation>Curva de tensão</translation>
    </message>
    <message>
        <source>Add Room</source>
        <translation>Adicionar sala</translation>
    </message>
    <message>
        <source>Remove Room</source>
        <translation>Remover sala</translation>
    </message>
    <message>
        <source>Room %1: you want %2, and the manor gives %3.</source>
        <translation>Sala %1: você quer %2, e a mansão dá %3.</translation>
    </message>
    <message>
        <source>Room %1: you want %2, and the closest manor would give %3.</source>
        <translation>Sala %1: você quer %2, e a mansão mais próxima daria %3.</translation>
    </message>
    <message>
        <source>Point at a dotted line to see why they differ there.</source>
        <translation>Aponte para uma linha pontilhada para ver por que diferem ali.</translation>
    </message>
    <message>
        <source>Draw Curve</source>
        <translation>Desenhar curva</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Mover ponto</translation>
    </message>
    <message>
        <source>The chosen manor is further from this curve than it need be. The dashed line is the closest that a manor can come.</source>
        <translation>A mansão escolhida está mais longe desta curva do que precisaria. A linha tracejada é o mais perto que uma mansão pode chegar.</translation>
    </message>
    <message>
        <source>Drag a point, or draw the tension freehand. The manor is %1 from your curve on average.</source>
        <translation>Arraste um ponto ou desenhe a tensão à mão livre. A mansão está, em média, a %1 da sua curva.</translation>
    </message>
    <message numerus="yes">
        <source>This curve has %n room(s), and the manor has %1 for it. The dashed line is the closest that a manor can come.</source>
        <translation>
            <numerusform>Esta curva tem %n sala, e a mansão tem %1 para ela. A linha tracejada é o mais perto que uma mansão pode chegar.</numerusform>
            <numerusform>Esta curva tem %n salas, e a mansão tem %1 para ela. A linha tracejada é o mais perto que uma mansão pode chegar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your trace does not cover it.</source>
        <translation>Seu traçado não a cobre.</translation>
    </message>
    <message>
        <source>You felt %1, with your trace scaled to the curve&apos;s range.</source>
        <translation>Você sentiu %1, com seu traçado ajustado à faixa da curva.</translation>
    </message>
    <message>
        <source>No bot came here.</source>
        <translation>Nenhum bot veio aqui.</translation>
    </message>
    <message>
        <source>Bots met %1 here, and 80 % of them from %2 to %3.</source>
        <translation>Os bots encontraram %1 aqui, e 80% deles, de %2 a %3.</translation>
    </message>
    <message>
        <source>This one gives %1.</source>
        <translation>Esta dá %1.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::FramePlot</name>
    <message>
        <source>too soon</source>
        <translation>cedo demais</translation>
    </message>
    <message>
        <source>too steep</source>
        <translation>muito íngreme</translation>
    </message>
    <message>
        <source>calm 0</source>
        <translation>calma 0</translation>
    </message>
    <message>
        <source>uneasy 1</source>
        <translation>receio 1</translation>
    </message>
    <message>
        <source>tense 2</source>
        <translation>tensão 2</translation>
    </message>
    <message>
        <source>dread 3</source>
        <translation>pavor 3</translation>
    </message>
    <message>
        <source>Closest possible</source>
        <translation>Melhor possível</translation>
    </message>
    <message>
        <source>Chosen manor</source>
        <translation>Mansão escolhida</translation>
    </message>
    <message>
        <source>Your curve</source>
        <translation>Sua curva</translation>
    </message>
    <message>
        <source>Met by bots</source>
        <translation>Com bots</translation>
    </message>
    <message>
        <source>Felt</source>
        <translation>Sentida</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prevista</translation>
    </message>
</context>
<context>
    <name>frisson::ui::GhostView</name>
    <message>
        <source>The test drive, with the model&apos;s ghost</source>
        <translation>A prova, com o fantasma do modelo</translation>
    </message>
    <message>
        <source>The test drive in green, and the model&apos;s ghost in yellow. Click to stop or go on.</source>
        <translation>A prova em verde, e o fantasma do modelo em amarelo. Clique para parar ou continuar.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>frisson::ui::LayerWords</name>
    <message>
        <source>Bed</source>
        <translation>Cama</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fontes</translation>
    </message>
    <message>
        <source>Stingers</source>
        <translation>Stingers</translation>
    </message>
    <message>
        <source>%1, %2 to %3 s</source>
        <translation>%1, de %2 a %3 s</translation>
    </message>
    <message>
        <source>Loops whole</source>
        <translation>Loop inteiro</translation>
    </message>
    <message>
        <source>Loops its loudest 30 s</source>
        <translation>Loop dos 30 s mais altos</translation>
    </message>
    <message>
        <source>On entering</source>
        <translation>Ao entrar</translation>
    </message>
    <message>
        <source>On taking the key</source>
        <translation>Ao pegar a chave</translation>
    </message>
    <message>
        <source>When a monster sees you</source>
        <translation>Quando um monstro vê você</translation>
    </message>
    <message>
        <source>With: %1</source>
        <translation>Com: %1</translation>
    </message>
    <message>
        <source>Scattered</source>
        <translation>Espalhado</translation>
    </message>
    <message>
        <source>In the room</source>
        <translation>Na sala</translation>
    </message>
    <message>
        <source>Behind a wall</source>
        <translation>Atrás de uma parede</translation>
    </message>
</context>
<context>
    <name>frisson::ui::LevelWords</name>
    <message>
        <source>Mid-rest</source>
        <translation>Vale no meio</translation>
    </message>
    <message>
        <source>Mid-peak</source>
        <translation>Pico no meio</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Two peaks</source>
        <translation>Dois picos</translation>
    </message>
    <message>
        <source>Zigzag</source>
        <translation>Zigue-zague</translation>
    </message>
    <message>
        <source>escalating tension</source>
        <translation>tensão crescente</translation>
    </message>
    <message>
        <source>decreasing tension</source>
        <translation>tensão decrescente</translation>
    </message>
    <message>
        <source>a resting point</source>
        <translation>um ponto de descanso</translation>
    </message>
    <message>
        <source>a surprise</source>
        <translation>uma surpresa</translation>
    </message>
    <message>
        <source>a cliffhanger</source>
        <translation>um gancho final</translation>
    </message>
    <message>
        <source>a denouement</source>
        <translation>um desfecho</translation>
    </message>
    <message>
        <source>unresolved tension</source>
        <translation>tensão não resolvida</translation>
    </message>
    <message>
        <source>rise and fall</source>
        <translation>subida e queda</translation>
    </message>
    <message>
        <source>Courtyard</source>
        <translation>Pátio</translation>
    </message>
    <message>
        <source>Symmetrical</source>
        <translation>Simétrica</translation>
    </message>
    <message>
        <source>Rambling</source>
        <translation>Espalhada</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Compacta</translation>
    </message>
    <message>
        <source>Long wings</source>
        <translation>Alas longas</translation>
    </message>
    <message>
        <source>Great hall</source>
        <translation>Grande salão</translation>
    </message>
    <message>
        <source>Even rooms</source>
        <translation>Salas iguais</translation>
    </message>
    <message>
        <source>Much to explore</source>
        <translation>Muito a explorar</translation>
    </message>
    <message>
        <source>Few detours</source>
        <translation>Poucos desvios</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Circuitos</translation>
    </message>
    <message>
        <source>Dead ends</source>
        <translation>Becos</translation>
    </message>
    <message>
        <source>Corridors</source>
        <translation>Corredores</translation>
    </message>
    <message>
        <source>Odd corners</source>
        <translation>Recantos</translation>
    </message>
    <message>
        <source>Small rooms</source>
        <translation>Salas pequenas</translation>
    </message>
    <message>
        <source>Many monsters</source>
        <translation>Muitos monstros</translation>
    </message>
    <message>
        <source>Well lit</source>
        <translation>Iluminada</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escura</translation>
    </message>
    <message>
        <source>chamber</source>
        <translation>aposento</translation>
    </message>
    <message>
        <source>small room</source>
        <translation>sala pequena</translation>
    </message>
    <message>
        <source>corridor</source>
        <translation>corredor</translation>
    </message>
    <message>
        <source>hall</source>
        <translation>salão</translation>
    </message>
    <message>
        <source>L-shaped room</source>
        <translation>sala em L</translation>
    </message>
    <message>
        <source>a monster and a light</source>
        <translation>um monstro e uma luz</translation>
    </message>
    <message>
        <source>a monster in the dark</source>
        <translation>um monstro no escuro</translation>
    </message>
    <message>
        <source>a light</source>
        <translation>uma luz</translation>
    </message>
    <message>
        <source>dark and empty</source>
        <translation>sem luz nem monstro</translation>
    </message>
    <message>
        <source>A manor starts calm, and its first room can add only %1, with a monster.</source>
        <translation>Uma mansão começa calma, e a primeira sala só pode somar %1, com um monstro.</translation>
    </message>
    <message>
        <source>Tension rises by at most %1 a room, with a monster. Start the climb earlier.</source>
        <translation>A tensão sobe no máximo %1 por sala, com um monstro. Comece a subida antes.</translation>
    </message>
    <message>
        <source>Tension falls by at most %1 a room, with a light. Give it more rooms to fade.</source>
        <translation>A tensão cai no máximo %1 por sala, com uma luz. Dê mais salas para ela baixar.</translation>
    </message>
    <message>
        <source>A room can only add %1 or %2, or take away %3 or %4, and no step lands nearer.</source>
        <translation>Uma sala só pode somar %1 ou %2, ou tirar %3 ou %4, e nenhum passo chega mais perto.</translation>
    </message>
    <message>
        <source>It could come nearer here, but gives that up for later rooms or for variety.</source>
        <translation>Poderia chegar mais perto aqui, mas abre mão disso pelas salas seguintes ou pela variedade.</translation>
    </message>
    <message>
        <source>It is still catching up from the room before, as fast as the rule allows.</source>
        <translation>Ainda está compensando a sala anterior, tão rápido quanto a regra permite.</translation>
    </message>
    <message>
        <source>key %1</source>
        <translation>chave %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>room %1</source>
        <translation>sala %1</translation>
    </message>
    <message>
        <source>a room</source>
        <translation>uma sala</translation>
    </message>
    <message>
        <source>Side rooms</source>
        <translation>Salas laterais</translation>
    </message>
    <message>
        <source>Compactness</source>
        <translation>Compacidade</translation>
    </message>
    <message>
        <source>Largest room</source>
        <translation>Maior sala</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Simetria</translation>
    </message>
    <message>
        <source>Courtyards</source>
        <translation>Pátios</translation>
    </message>
    <message>
        <source>Skull</source>
        <translation>Caveira</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>Olho</translation>
    </message>
    <message>
        <source>Bolt</source>
        <translation>Raio</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Gota</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Coração</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Cruz</translation>
    </message>
    <message>
        <source>Chest</source>
        <translation>Baú</translation>
    </message>
    <message>
        <source>Moon</source>
        <translation>Lua</translation>
    </message>
    <message>
        <source>There are no rooms yet.</source>
        <translation>Ainda não há salas.</translation>
    </message>
    <message>
        <source>%1 has fewer than %2 tiles</source>
        <translation>%1 tem menos de %2 ladrilhos</translation>
    </message>
    <message>
        <source>%1 is in several pieces</source>
        <translation>%1 está em vários pedaços</translation>
    </message>
    <message>
        <source>The start is also the objective.</source>
        <translation>O início também é o objetivo.</translation>
    </message>
    <message>
        <source>A door needs key %1, which is in no room.</source>
        <translation>Uma porta exige a chave %1, que não está em nenhuma sala.</translation>
    </message>
    <message>
        <source>Key %1 lies behind its own door.</source>
        <translation>A chave %1 está atrás da própria porta.</translation>
    </message>
    <message>
        <source>Add two</source>
        <translation>Criar duas</translation>
    </message>
    <message>
        <source>Enlarge it</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Part them</source>
        <translation>Separar</translation>
    </message>
    <message>
        <source>Open a way</source>
        <translation>Abrir acesso</translation>
    </message>
    <message>
        <source>Move it on</source>
        <translation>Afastar</translation>
    </message>
    <message>
        <source>Place it</source>
        <translation>Colocar</translation>
    </message>
    <message>
        <source>Move it</source>
        <translation>Mover</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) new or reshaped</source>
        <translation>
            <numerusform>%n sala nova ou refeita</numerusform>
            <numerusform>%n salas novas ou refeitas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) gone</source>
        <translation>
            <numerusform>%n sala a menos</numerusform>
            <numerusform>%n salas a menos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>other contents in %n room(s)</source>
        <translation>
            <numerusform>outro conteúdo em %n sala</numerusform>
            <numerusform>outro conteúdo em %n salas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s) added</source>
        <translation>
            <numerusform>%n porta adicionada</numerusform>
            <numerusform>%n portas adicionadas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s) removed</source>
        <translation>
            <numerusform>%n porta removida</numerusform>
            <numerusform>%n portas removidas</numerusform>
        </translation>
    </message>
    <message>
        <source>This is your manor as it stands.</source>
        <translation>Esta é a sua mansão como está.</translation>
    </message>
    <message>
        <source>If you take it: %1.</source>
        <translation>Se você aceitar: %1.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>No mix of monster, light and your own elements lands nearer in one room.</source>
        <translation>Nenhuma combinação de monstro, luz e elementos seus chega mais perto numa só sala.</translation>
    </message>
    <message>
        <source>The room is locked, so what it holds stays as it is.</source>
        <translation>A sala está travada, então seu conteúdo fica como está.</translation>
    </message>
    <message>
        <source>The room is entered more than once, and holds the same each time.</source>
        <translation>A sala é visitada mais de uma vez e tem sempre o mesmo conteúdo.</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>o objetivo</translation>
    </message>
    <message numerus="yes">
        <source>No way leads to %1 and %n other room(s).</source>
        <translation>
            <numerusform>Nenhum caminho alcança %1 e mais %n sala.</numerusform>
            <numerusform>Nenhum caminho alcança %1 e mais %n salas.</numerusform>
        </translation>
    </message>
    <message>
        <source>No way leads to %1.</source>
        <translation>Nenhum caminho alcança %1.</translation>
    </message>
    <message>
        <source>side room %1</source>
        <translation>sala lateral %1</translation>
    </message>
    <message>
        <source>The stairs up from %1 block a way.</source>
        <translation>A escada que sobe bloqueia uma passagem: %1.</translation>
    </message>
    <message>
        <source>Move them</source>
        <translation>Mover</translation>
    </message>
</context>
<context>
    <name>frisson::ui::LiveTrace</name>
    <message>
        <source>Your trace so far</source>
        <translation>Seu traçado até aqui</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ManorGallery</name>
    <message numerus="yes">
        <source>%n side room(s)</source>
        <translation>
            <numerusform>%n sala lateral</numerusform>
            <numerusform>%n salas laterais</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) on the path</source>
        <translation>
            <numerusform>%n sala no caminho</numerusform>
            <numerusform>%n salas no caminho</numerusform>
        </translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Simples</translation>
    </message>
    <message>
        <source>±%1</source>
        <translation>±%1</translation>
    </message>
    <message>
        <source>%1 from your curve on average
%2, %3</source>
        <translation>Em média, a %1 da sua curva
%2, %3</translation>
    </message>
    <message>
        <source>Path of %1, not %2</source>
        <translation>Caminho de %1, não %2</translation>
    </message>
    <message>
        <source>The violet line is its predicted trace, %1 from your curve</source>
        <translation>A linha violeta é o traçado previsto, a %1 da sua curva</translation>
    </message>
    <message>
        <source>Predicted %1 off</source>
        <translation>Desvio previsto %1</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ManorView</name>
    <message>
        <source>Map of the manor</source>
        <translation>Mapa da mansão</translation>
    </message>
    <message>
        <source>The arrow keys go from room to room, and Enter plays a room&apos;s sound.</source>
        <translation>As setas vão de sala em sala, e Enter toca o som de uma sala.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::MapEditor</name>
    <message>
        <source>Drag with the Room tool to draw a first room,
or pick a suggestion.</source>
        <translation>Arraste com a ferramenta Sala para desenhar a primeira,
ou escolha uma sugestão.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
</context>
<context>
    <name>frisson::ui::MapLegend</name>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>calm</source>
        <translation>calma</translation>
    </message>
    <message>
        <source>dread</source>
        <translation>pavor</translation>
    </message>
</context>
<context>
    <name>frisson::ui::MapWords</name>
    <message>
        <source>Very bad</source>
        <translation>Péssimo</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Ruim</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>Fraco</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Razoável</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bom</translation>
    </message>
    <message>
        <source>Very good</source>
        <translation>Ótimo</translation>
    </message>
    <message>
        <source>Gets harder</source>
        <translation>Dificulta</translation>
    </message>
    <message>
        <source>Gets easier</source>
        <translation>Facilita</translation>
    </message>
    <message>
        <source>Fluctuates</source>
        <translation>Oscila</translation>
    </message>
    <message>
        <source>Stays level</source>
        <translation>Fica estável</translation>
    </message>
    <message>
        <source>Two rooms</source>
        <translation>Duas salas</translation>
    </message>
    <message>
        <source>Naive Bayes</source>
        <translation>Naive Bayes</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Rede</translation>
    </message>
    <message>
        <source>Nearest neighbour</source>
        <translation>Vizinho mais próximo</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Árvore</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>Floresta</translation>
    </message>
    <message>
        <source>Guessing</source>
        <translation>Chute</translation>
    </message>
    <message>
        <source>Bare rooms</source>
        <translation>Salas vazias</translation>
    </message>
    <message>
        <source>Safe, rich rooms</source>
        <translation>Seguras e ricas</translation>
    </message>
    <message>
        <source>Harsh rooms</source>
        <translation>Salas hostis</translation>
    </message>
    <message>
        <source>Busy rooms</source>
        <translation>Salas cheias</translation>
    </message>
    <message>
        <source>Nothing yet. Play this map or just look at it, and rate it. Each rating shapes the next map.</source>
        <translation>Nada ainda. Jogue este mapa, ou só olhe, e avalie-o. Cada avaliação molda o próximo mapa.</translation>
    </message>
    <message>
        <source>You like more of: %1.</source>
        <translation>Você prefere mais: %1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>You like less of: %1.</source>
        <translation>Você prefere menos: %1.</translation>
    </message>
    <message>
        <source>No clear taste has shown.</source>
        <translation>Nenhum gosto claro apareceu.</translation>
    </message>
    <message numerus="yes">
        <source>That is a first guess, from %n map(s). It learns most from a mix of likes and dislikes.</source>
        <translation>
            <numerusform>É um primeiro palpite, com %n mapa. Ele aprende mais quando você curte uns e não curte outros.</numerusform>
            <numerusform>É um primeiro palpite, com %n mapas. Ele aprende mais quando você curte uns e não curte outros.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That rests on %n map(s), and most on the latest.</source>
        <translation>
            <numerusform>Isso se baseia em %n mapa, sobretudo no mais recente.</numerusform>
            <numerusform>Isso se baseia em %n mapas, sobretudo nos mais recentes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Liked: %1 of %2 optimised maps, and %3 of %4 random ones.</source>
        <translation>Curtidos: %1 de %2 mapas otimizados e %3 de %4 aleatórios.</translation>
    </message>
    <message>
        <source>To compare them it takes both kinds, and ratings that differ. Surprise me gives a random map.</source>
        <translation>Para compará-los é preciso ter os dois tipos e avaliações diferentes. “Surpreenda-me” dá um mapa aleatório.</translation>
    </message>
    <message>
        <source>p &lt; %1</source>
        <translation>p &lt; %1</translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation>p = %1</translation>
    </message>
    <message>
        <source>An optimised map is rated above a random one %1 of the time (Mann-Whitney U = %2, one-sided %3). Chi-squared is %4 with %5 degrees of freedom (%6, phi = %7).</source>
        <translation>Um mapa otimizado é avaliado acima de um aleatório em %1 das vezes (U de Mann-Whitney = %2, %3 unilateral). O qui-quadrado é %4, com %5 graus de liberdade (%6, fi = %7).</translation>
    </message>
    <message>
        <source>Some ratings are rare, so that one is rough.</source>
        <translation>Algumas avaliações são raras, então esse último é aproximado.</translation>
    </message>
    <message>
        <source>Both treat one player&apos;s maps as independent.</source>
        <translation>Ambos tratam os mapas de um jogador como independentes.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::NoticeBar</name>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message numerus="yes">
        <source>Show all %n</source>
        <translation>
            <numerusform>Mostrar %n</numerusform>
            <numerusform>Mostrar os %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Alterações não salvas</translation>
    </message>
    <message>
        <source>Save the changes to “%1”? They will be lost if you do not.</source>
        <translation>Salvar as alterações em “%1”? Se não salvar, elas serão perdidas.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
</context>
<context>
    <name>frisson::ui::OrderPlot</name>
    <message>
        <source>Global order</source>
        <translation>Ordem global</translation>
    </message>
    <message>
        <source>Rank in the global order</source>
        <translation>Posição na ordem global</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 in %n comparison(s)</source>
        <translation>
            <numerusform>%1: %2 em %n comparação</numerusform>
            <numerusform>%1: %2 em %n comparações</numerusform>
        </translation>
    </message>
    <message>
        <source>Preference</source>
        <translation>Preferência</translation>
    </message>
</context>
<context>
    <name>frisson::ui::PaletteModel</name>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Som</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Tensão</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Ativação</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valência</translation>
    </message>
</context>
<context>
    <name>frisson::ui::Panel</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>frisson::ui::PlayerPreferencePlot</name>
    <message>
        <source>What the liked maps have more or less of</source>
        <translation>O que os mapas curtidos têm a mais ou a menos</translation>
    </message>
    <message>
        <source>Bare rooms have few enemies and few pick-ups, and busy ones many of both.
Harsh ones have many enemies and few pick-ups; safe, rich ones the opposite.</source>
        <translation>Salas vazias têm poucos inimigos e poucos itens; as cheias, muitos de ambos.
As hostis têm muitos inimigos e poucos itens; as seguras e ricas, o contrário.</translation>
    </message>
    <message>
        <source>less</source>
        <translation>menos</translation>
    </message>
    <message>
        <source>more</source>
        <translation>mais</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ProblemList</name>
    <message>
        <source>Problems of the map</source>
        <translation>Problemas do mapa</translation>
    </message>
    <message>
        <source>Enter mends the one that is chosen.</source>
        <translation>Enter corrige o que estiver escolhido.</translation>
    </message>
    <message>
        <source>Mend all %1</source>
        <translation>Corrigir os %1</translation>
    </message>
</context>
<context>
    <name>frisson::ui::QuestionEditor</name>
    <message>
        <source>(no text yet)</source>
        <translation>(ainda sem texto)</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Perguntas</translation>
    </message>
    <message>
        <source>Add a question</source>
        <translation>Adicionar uma pergunta</translation>
    </message>
    <message>
        <source>Move the question up</source>
        <translation>Mover a pergunta para cima</translation>
    </message>
    <message>
        <source>Move the question down</source>
        <translation>Mover a pergunta para baixo</translation>
    </message>
    <message>
        <source>Remove the question</source>
        <translation>Remover a pergunta</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Obrigatória</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>A high answer lowers the score of its scale</source>
        <translation>Uma resposta alta reduz o escore da sua escala</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Items with the same name here are averaged</source>
        <translation>Itens com o mesmo nome aqui entram na mesma média</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pergunta</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Rótulos</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Uma por linha</translation>
    </message>
    <message>
        <source>One on each line: for the two ends, or for every point</source>
        <translation>Um por linha: para as duas pontas ou para cada ponto</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respostas</translation>
    </message>
</context>
<context>
    <name>frisson::ui::QuestionnaireForm</name>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>%L1 to %L2</source>
        <translation>%L1 a %L2</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1: %2 %3</translation>
    </message>
</context>
<context>
    <name>frisson::ui::RangeSlider</name>
    <message>
        <source>Drag either end, or double-click to clear.
Left and Right move the lower end, Up and Down the upper.</source>
        <translation>Arraste uma das pontas, ou clique duas vezes para limpar.
← e → movem o limite inferior; ↑ e ↓, o superior.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>desde %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>até %1</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ReviewPlot</name>
    <message>
        <source>The traces over time</source>
        <translation>Os traçados ao longo do tempo</translation>
    </message>
    <message>
        <source>Left and Right seek, Page Up and Page Down go from marker to marker, and + and - zoom.</source>
        <translation>As setas esquerda e direita navegam, Page Up e Page Down vão de marcador em marcador, e + e - dão zoom.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::RoutePlot</name>
    <message>
        <source>Tension along the route</source>
        <translation>Tensão ao longo da rota</translation>
    </message>
    <message>
        <source>Felt</source>
        <translation>Sentida</translation>
    </message>
    <message>
        <source>Death</source>
        <translation>Morte</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Golpe</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ScaleEditor</name>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>What is rated</source>
        <translation>O que é avaliado</translation>
    </message>
    <message>
        <source>What you mean by it</source>
        <translation>O que você quer dizer com isso</translation>
    </message>
    <message>
        <source>Low end</source>
        <translation>Extremo baixo</translation>
    </message>
    <message>
        <source>High end</source>
        <translation>Extremo alto</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definição</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extremos</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>Vertical</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ScreenKnob</name>
    <message>
        <source>Knob</source>
        <translation>Dial</translation>
    </message>
    <message>
        <source>More %1</source>
        <translation>Mais %1</translation>
    </message>
    <message>
        <source>Less %1</source>
        <translation>Menos %1</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ShapeGallery</name>
    <message numerus="yes">
        <source>The same: %n room(s)</source>
        <translation>
            <numerusform>A mesma: %n sala</numerusform>
            <numerusform>A mesma: %n salas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n sala</numerusform>
            <numerusform>%n salas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on the way to the exit</source>
        <translation>%1 no caminho da saída</translation>
    </message>
    <message>
        <source>The start and the exit are not counted.</source>
        <translation>O início e a saída não são contados.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SkinMonitor</name>
    <message>
        <source>Skin conductance in the last minute</source>
        <translation>Condutância da pele no último minuto</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>µS</source>
        <translation>µS</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SkinPlot</name>
    <message>
        <source>Skin conductance over time</source>
        <translation>Condutância da pele ao longo do tempo</translation>
    </message>
    <message>
        <source>Left and Right pan, + and - zoom, and Shift with an arrow selects.</source>
        <translation>As setas esquerda e direita deslocam, + e - dão zoom, e Shift com uma seta seleciona.</translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation>Condutância</translation>
    </message>
    <message>
        <source>Tonic</source>
        <translation>Tônica</translation>
    </message>
    <message>
        <source>µS</source>
        <translation>µS</translation>
    </message>
    <message>
        <source>Phasic</source>
        <translation>Fásica</translation>
    </message>
    <message>
        <source>Single responses</source>
        <translation>Respostas isoladas</translation>
    </message>
    <message>
        <source>Driver, µS</source>
        <translation>Driver, µS</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundMap</name>
    <message>
        <source>Map of the sounds</source>
        <translation>Mapa dos sons</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundTable</name>
    <message>
        <source>±%1</source>
        <translation>±%1</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>set</source>
        <comment>a score, by the user; 5 letters at most</comment>
        <translation>fixo</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundTableModel</name>
    <message>
        <source>silent</source>
        <translation>mudo</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Favorito</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Som</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>LUFS</source>
        <translation>LUFS</translation>
    </message>
    <message>
        <source>%1 ↓</source>
        <translation>%1 ↓</translation>
    </message>
    <message>
        <source>%1 ↑</source>
        <translation>%1 ↑</translation>
    </message>
    <message>
        <source>The score, plus or minus one standard deviation.
0 is neutral, 2 is very high, and -2 is very low.</source>
        <translation>A pontuação, mais ou menos um desvio padrão.
0 é neutro, 2 é muito alto e -2 é muito baixo.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>%1, from %2 s to %3 s</source>
        <translation>%1, de %2 s a %3 s</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoria</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descrição</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundWords</name>
    <message>
        <source>Tension</source>
        <translation>Tensão</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Ativação</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valência</translation>
    </message>
    <message>
        <source>Harshness</source>
        <translation>Aspereza</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brilho</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>tenser</source>
        <translation>mais tenso</translation>
    </message>
    <message>
        <source>more stirring</source>
        <translation>mais estimulante</translation>
    </message>
    <message>
        <source>more pleasant</source>
        <translation>mais agradável</translation>
    </message>
    <message>
        <source>harsher</source>
        <translation>mais áspero</translation>
    </message>
    <message>
        <source>brighter</source>
        <translation>mais brilhante</translation>
    </message>
    <message>
        <source>longer</source>
        <translation>mais longo</translation>
    </message>
    <message>
        <source>louder</source>
        <translation>mais alto</translation>
    </message>
    <message>
        <source>calmer</source>
        <translation>mais calmo</translation>
    </message>
    <message>
        <source>less stirring</source>
        <translation>menos estimulante</translation>
    </message>
    <message>
        <source>less pleasant</source>
        <translation>menos agradável</translation>
    </message>
    <message>
        <source>less harsh</source>
        <translation>menos áspero</translation>
    </message>
    <message>
        <source>darker</source>
        <translation>mais escuro</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>mais curto</translation>
    </message>
    <message>
        <source>quieter</source>
        <translation>mais baixo</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 %2/%3</source>
        <comment>container, kilohertz, bits</comment>
        <translation>%1 %2/%3</translation>
    </message>
    <message>
        <source>%1 %2/float</source>
        <translation>%1 %2/float</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>container, kilohertz</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoritos</translation>
    </message>
    <message>
        <source>Collection: %1</source>
        <translation>Coleção: %1</translation>
    </message>
    <message>
        <source>Tag: %1</source>
        <translation>Tag: %1</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Pasta: %1</translation>
    </message>
    <message>
        <source>Category: %1</source>
        <translation>Categoria: %1</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Toda a biblioteca</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 st</source>
        <comment>semitones</comment>
        <translation>%1 st</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>an effect and its main setting</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1 %2 ± %3</source>
        <translation>%1 %2 ± %3</translation>
    </message>
    <message>
        <source>Label: %1</source>
        <translation>Rótulo: %1</translation>
    </message>
    <message>
        <source>Bed</source>
        <comment>a sound that loops under a scene</comment>
        <translation>Ambiência</translation>
    </message>
    <message>
        <source>One-shot</source>
        <translation>One-shot</translation>
    </message>
    <message>
        <source>Stinger</source>
        <translation>Stinger</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Música</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Fala</translation>
    </message>
    <message>
        <source>Not recognised, so its scores are unsure</source>
        <translation>Não reconhecido, por isso as pontuações são incertas</translation>
    </message>
    <message>
        <source>Not heard yet, so its scores are unsure</source>
        <translation>Ainda não ouvido, por isso as pontuações são incertas</translation>
    </message>
    <message>
        <source>× %1</source>
        <translation>× %1</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SuggestionCard</name>
    <message>
        <source>No suggestion yet</source>
        <translation>Ainda sem sugestão</translation>
    </message>
</context>
<context>
    <name>frisson::ui::TrackView</name>
    <message>
        <source>The track</source>
        <translation>A pista</translation>
    </message>
    <message>
        <source>Pin Point</source>
        <translation>Fixar ponto</translation>
    </message>
    <message>
        <source>Unpin Point</source>
        <translation>Soltar ponto</translation>
    </message>
    <message>
        <source>A suggestion. Click its card to take it.</source>
        <translation>Uma sugestão. Clique no cartão dela para aceitá-la.</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Mover ponto</translation>
    </message>
    <message>
        <source>It cannot go there: %1.</source>
        <translation>Não pode ir para lá: %1.</translation>
    </message>
    <message>
        <source>Click one of the pieces with bright walls to change it. The dimmer ones are the shortest way back, and follow by themselves; Add puts a piece of your own in their place.</source>
        <translation>Clique numa das peças de muros claros para trocá-la. As mais apagadas são o caminho mais curto de volta e se ajustam sozinhas; Incluir põe uma peça sua no lugar delas.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::TrackWords</name>
    <message>
        <source>Straight</source>
        <translation>Reta</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Esquerda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Direita</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Loop</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Ponte</translation>
    </message>
    <message>
        <source>Beginners</source>
        <translation>Iniciantes</translation>
    </message>
    <message>
        <source>Excited experts</source>
        <translation>Experientes empolgados</translation>
    </message>
    <message>
        <source>Unexcited experts</source>
        <translation>Experientes calmos</translation>
    </message>
    <message>
        <source>Cluster %1</source>
        <translation>Grupo %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>The model of the driver gets stuck on it.</source>
        <translation>O modelo do piloto fica preso nela.</translation>
    </message>
    <message>
        <source>In five trials the model averages %1, give or take %2, and reaches %3.</source>
        <translation>Em cinco tentativas, o modelo faz média de %1, mais ou menos %2, e chega a %3.</translation>
    </message>
    <message>
        <source>A test drive of %1</source>
        <translation>Uma prova de %1</translation>
    </message>
    <message>
        <source>Given up after %1</source>
        <translation>Abandono após %1</translation>
    </message>
    <message>
        <source>Finished alone in %1</source>
        <translation>Concluída a sós em %1</translation>
    </message>
    <message>
        <source>Place %1 of %2 in %3</source>
        <translation>%1º de %2 em %3</translation>
    </message>
    <message>
        <source>No sharp turns</source>
        <translation>Sem curvas fechadas</translation>
    </message>
    <message numerus="yes">
        <source>%n sharp turn(s)</source>
        <translation>
            <numerusform>%n curva fechada</numerusform>
            <numerusform>%n curvas fechadas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, up to %2</source>
        <translation>%1, até %2</translation>
    </message>
    <message>
        <source>The line is the speed that each part of the lap allows.</source>
        <translation>A linha é a velocidade que cada parte da volta permite.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%n loop(s)</source>
        <translation>
            <numerusform>%n loop</numerusform>
            <numerusform>%n loops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bridge(s)</source>
        <translation>
            <numerusform>%n ponte</numerusform>
            <numerusform>%n pontes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2 sure</source>
        <translation>%1, certeza %2</translation>
    </message>
    <message>
        <source>%1&#xa0;km⁠/⁠h</source>
        <translation>%1 km⁠/⁠h</translation>
    </message>
    <message>
        <source>Arousal is predicted to go your way in %1 of the race.
On average the model is %2 sure, where half is a toss-up.</source>
        <translation>Prevê-se que a ativação siga sua curva em %1 da corrida.
Em média, o modelo tem %2 de certeza, sendo metade o mesmo que cara ou coroa.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::UnderlayPictures</name>
    <message>
        <source>the picture to trace over cannot be found</source>
        <translation>a imagem de referência não foi encontrada</translation>
    </message>
    <message>
        <source>this is not a picture that can be read</source>
        <translation>isto não é uma imagem que possa ser lida</translation>
    </message>
    <message>
        <source>Cannot read %1</source>
        <translation>Não é possível ler %1</translation>
    </message>
</context>
<context>
    <name>frisson::ui::WalkTimeline</name>
    <message>
        <source>Timeline of the walk</source>
        <translation>Linha do tempo do percurso</translation>
    </message>
    <message>
        <source>The arrow keys go from clip to clip, and Enter listens from there.</source>
        <translation>As setas vão de clipe em clipe, e Enter toca a partir dali.</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Pedida</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prevista</translation>
    </message>
    <message>
        <source>Solo: %1</source>
        <translation>Solo: %1</translation>
    </message>
    <message>
        <source>Mute: %1</source>
        <translation>Mudo: %1</translation>
    </message>
    <message>
        <source>Preparing sounds…</source>
        <translation>Preparando os sons…</translation>
    </message>
    <message>
        <source>No way leads from the start to the objective.</source>
        <translation>Nenhum caminho leva do início ao objetivo.</translation>
    </message>
    <message>
        <source>%1. Click to listen from here.</source>
        <translation>%1. Clique para ouvir a partir daqui.</translation>
    </message>
    <message>
        <source>Asked for %1, predicted %2</source>
        <translation>Pedida %1, prevista %2</translation>
    </message>
</context>
<context>
    <name>frisson::ui::Waveform</name>
    <message>
        <source>Place in the sound</source>
        <translation>Posição no som</translation>
    </message>
</context>
<context>
    <name>frisson::ui::WaveformView</name>
    <message>
        <source>Tension</source>
        <translation>Tensão</translation>
    </message>
    <message>
        <source>%L1 kHz</source>
        <translation>%L1 kHz</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
    <message>
        <source>Tension about %1, a first guess from the sound alone</source>
        <translation>Tensão de cerca de %1, uma primeira estimativa só pelo som</translation>
    </message>
    <message>
        <source>In point</source>
        <translation>Ponto de entrada</translation>
    </message>
    <message>
        <source>Out point</source>
        <translation>Ponto de saída</translation>
    </message>
    <message>
        <source>Fade in</source>
        <translation>Fade de entrada</translation>
    </message>
    <message>
        <source>Fade out</source>
        <translation>Fade de saída</translation>
    </message>
    <message>
        <source>Drag the selection into another program, or over Levels to a room</source>
        <translation>Arraste a seleção para outro programa ou, por Níveis, até uma sala</translation>
    </message>
</context>
<context>
    <name>frisson::ui::WishStrip</name>
    <message>
        <source>Wishes for the rooms of the curve</source>
        <translation>Pedidos para as salas da curva</translation>
    </message>
    <message>
        <source>Click here under a room to name it, or to put a key, a chase or a safe room in it.</source>
        <translation>Clique aqui sob uma sala para dar a ela nome, chave, perseguição ou segurança.</translation>
    </message>
    <message>
        <source>Say what room %1 must be</source>
        <translation>Diga o que a sala %1 deve ser</translation>
    </message>
</context>
<context>
    <name>frisson::ui::WishWords</name>
    <message>
        <source>Small</source>
        <translation>Pequena</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Grande</translation>
    </message>
    <message>
        <source>Any shape</source>
        <translation>Qualquer forma</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrada</translation>
    </message>
    <message>
        <source>Long</source>
        <translation>Comprida</translation>
    </message>
    <message>
        <source>Any storey</source>
        <translation>Qualquer andar</translation>
    </message>
    <message>
        <source>Cellar</source>
        <translation>Porão</translation>
    </message>
    <message>
        <source>Ground floor</source>
        <translation>Térreo</translation>
    </message>
    <message>
        <source>Upstairs</source>
        <translation>Andar de cima</translation>
    </message>
    <message>
        <source>Top storey</source>
        <translation>Último andar</translation>
    </message>
    <message>
        <source>Shelves</source>
        <translation>Estantes</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Mesa</translation>
    </message>
    <message>
        <source>Bed</source>
        <translation>Cama</translation>
    </message>
    <message>
        <source>Pew</source>
        <translation>Banco de igreja</translation>
    </message>
    <message>
        <source>Crates</source>
        <translation>Caixotes</translation>
    </message>
    <message>
        <source>Wardrobe</source>
        <translation>Guarda-roupa</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Bancada</translation>
    </message>
    <message>
        <source>Altar</source>
        <translation>Altar</translation>
    </message>
    <message>
        <source>Tomb</source>
        <translation>Túmulo</translation>
    </message>
    <message>
        <source>Statue</source>
        <translation>Estátua</translation>
    </message>
    <message>
        <source>Sofa</source>
        <translation>Sofá</translation>
    </message>
    <message>
        <source>Barrels</source>
        <translation>Barris</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Madeira</translation>
    </message>
    <message>
        <source>Marble</source>
        <translation>Mármore</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>Pedra</translation>
    </message>
    <message>
        <source>On entering</source>
        <translation>Ao entrar</translation>
    </message>
    <message>
        <source>After a few steps</source>
        <translation>Após alguns passos</translation>
    </message>
    <message>
        <source>On taking the key</source>
        <translation>Ao pegar a chave</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Chave %1</translation>
    </message>
    <message>
        <source>Door %1</source>
        <translation>Porta %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A studio for authoring what players feel.</source>
        <translation>Um estúdio para criar o que os jogadores sentem.</translation>
    </message>
    <message>
        <source>no display can be opened. The command line, frisson, needs none.</source>
        <translation>não é possível abrir nenhuma tela. A linha de comando, frisson, não precisa de uma.</translation>
    </message>
    <message>
        <source>A level, a frame, sounds, a video, a study, traces or skin conductance to open.</source>
        <translation>Um nível, um roteiro, sons, um vídeo, um estudo, traçados ou condutância da pele para abrir.</translation>
    </message>
</context>
</TS>
