<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>AnalysisDialog</name>
    <message>
        <source>Advanced Analysis</source>
        <translation>Erweiterte Analyse</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Settle these before you look at the results: the p-values do not allow for trying several. The report says which were used.</source>
        <translation>Legen Sie dies fest, bevor Sie die Ergebnisse ansehen: Die p-Werte berücksichtigen kein mehrfaches Probieren. Der Bericht nennt die verwendeten Werte.</translation>
    </message>
    <message>
        <source>Move ratings earlier by</source>
        <translation>Bewertungen vorziehen um</translation>
    </message>
    <message>
        <source>Smooth the skin&apos;s signal over</source>
        <translation>Hautsignal glätten über</translation>
    </message>
    <message>
        <source>Use these time constants, and do not search</source>
        <translation>Diese Zeitkonstanten verwenden, nicht suchen</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Abfall</translation>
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
        <translation>Begrenzt</translation>
    </message>
    <message>
        <source>Up and down</source>
        <translation>Auf und ab</translation>
    </message>
    <message>
        <source>Two dimensions</source>
        <translation>Zwei Dimensionen</translation>
    </message>
    <message>
        <source>No ends and no numbers: only more, or less, than before.</source>
        <translation>Keine Enden, keine Zahlen: nur mehr oder weniger als zuvor.</translation>
    </message>
    <message>
        <source>A level between two labelled ends.</source>
        <translation>Ein Wert zwischen zwei benannten Enden.</translation>
    </message>
    <message>
        <source>Only marks each moment when it rises or falls.</source>
        <translation>Markiert nur die Momente, in denen es steigt oder fällt.</translation>
    </message>
    <message>
        <source>A point in a square, best moved with a stick or the mouse.</source>
        <translation>Ein Punkt im Quadrat, am besten mit Stick oder Maus zu bewegen.</translation>
    </message>
    <message>
        <source>Move the point with the stick, the mouse or the arrow keys.</source>
        <translation>Bewegen Sie den Punkt mit Stick, Maus oder Pfeiltasten.</translation>
    </message>
    <message>
        <source>For more, turn right, scroll up or press Up. For less, go the other way.</source>
        <translation>Für mehr: nach rechts drehen, hochscrollen oder Pfeil hoch. Für weniger: umgekehrt.</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Signed differential</source>
        <translation>Vorzeichen-Differenzial</translation>
    </message>
    <message>
        <source>Fleiss&apos;s kappa</source>
        <translation>Fleiss’ Kappa</translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha</source>
        <translation>Krippendorffs Alpha</translation>
    </message>
    <message>
        <source>Cronbach&apos;s alpha</source>
        <translation>Cronbachs Alpha</translation>
    </message>
    <message>
        <source>ICC agreement, single</source>
        <translation>ICC absolut, einzeln</translation>
    </message>
    <message>
        <source>ICC agreement, average</source>
        <translation>ICC absolut, Mittel</translation>
    </message>
    <message>
        <source>ICC consistency, single</source>
        <translation>ICC Konsistenz, einzeln</translation>
    </message>
    <message>
        <source>ICC consistency, average</source>
        <translation>ICC Konsistenz, Mittel</translation>
    </message>
    <message>
        <source>Pearson&apos;s r</source>
        <translation>Pearsons r</translation>
    </message>
    <message>
        <source>Spearman&apos;s rho</source>
        <translation>Spearmans Rho</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Konkordanz</translation>
    </message>
    <message>
        <source>rWG, uniform</source>
        <translation>rWG, gleichverteilt</translation>
    </message>
    <message>
        <source>rWG, triangular</source>
        <translation>rWG, Dreieck</translation>
    </message>
    <message>
        <source>The same, beyond what chance would give.</source>
        <translation>Dasselbe, über den Zufall hinaus.</translation>
    </message>
    <message>
        <source>How close the values are, beyond chance. It allows for gaps.</source>
        <translation>Wie nah die Werte beieinanderliegen, über den Zufall hinaus. Lücken sind erlaubt.</translation>
    </message>
    <message>
        <source>How far the mean trace can be relied on.</source>
        <translation>Wie verlässlich der mittlere Verlauf ist.</translation>
    </message>
    <message>
        <source>ICC(A,1): how far one rater&apos;s values can be relied on.</source>
        <translation>ICC(A,1): wie verlässlich die Werte einer Person sind.</translation>
    </message>
    <message>
        <source>ICC(A,k): how far the values of the mean trace can be relied on.</source>
        <translation>ICC(A,k): wie verlässlich die Werte des mittleren Verlaufs sind.</translation>
    </message>
    <message>
        <source>ICC(C,1): as for one rater, but forgiving each their own level.</source>
        <translation>ICC(C,1): wie für eine Person, doch jede darf ihr eigenes Niveau haben.</translation>
    </message>
    <message>
        <source>ICC(C,k): as for the mean, but forgiving each rater their own level.</source>
        <translation>ICC(C,k): wie für das Mittel, doch jede Person darf ihr eigenes Niveau haben.</translation>
    </message>
    <message>
        <source>The mean correlation of two raters.</source>
        <translation>Die mittlere Korrelation zweier Personen.</translation>
    </message>
    <message>
        <source>The mean correlation of two raters&apos; ranks.</source>
        <translation>Die mittlere Korrelation der Ränge zweier Personen.</translation>
    </message>
    <message>
        <source>A correlation that also asks for the same level and spread.</source>
        <translation>Eine Korrelation, die auch gleiches Niveau und gleiche Streuung verlangt.</translation>
    </message>
    <message>
        <source>The spread at each moment, against raters who pick any value.</source>
        <translation>Die Streuung je Moment, verglichen mit Personen, die beliebige Werte wählen.</translation>
    </message>
    <message>
        <source>The spread at each moment, against raters who lean to the middle.</source>
        <translation>Die Streuung je Moment, verglichen mit Personen, die zur Mitte neigen.</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>flach</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>verkürzt</translation>
    </message>
    <message>
        <source>outlying</source>
        <translation>Ausreißer</translation>
    </message>
    <message>
        <source>new room</source>
        <translation>neuer Raum</translation>
    </message>
    <message>
        <source>hit</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>death</source>
        <translation>Tod</translation>
    </message>
    <message>
        <source>locked door</source>
        <translation>verschlossene Tür</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>aufgeschlossen</translation>
    </message>
    <message>
        <source>key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>chase</source>
        <translation>Verfolgung</translation>
    </message>
    <message>
        <source>growl</source>
        <translation>Knurren</translation>
    </message>
    <message>
        <source>statue</source>
        <translation>Statue</translation>
    </message>
    <message>
        <source>failed the check</source>
        <translation>Test verfehlt</translation>
    </message>
    <message>
        <source>resumed</source>
        <translation>fortgesetzt</translation>
    </message>
    <message>
        <source>no sound device</source>
        <translation>kein Audiogerät</translation>
    </message>
    <message>
        <source>participant left out</source>
        <translation>Person ausgeschlossen</translation>
    </message>
    <message>
        <source>Signed differential agreement: whether two raters go up, go down or stay together: 1 always, -1 never. Standing still counts too, so report its kappa.</source>
        <translation>Signed Differential Agreement: ob zwei Bewertende gemeinsam steigen, fallen oder gleich bleiben: 1 immer, -1 nie. Stillstand zählt mit; berichten Sie daher das Kappa.</translation>
    </message>
</context>
<context>
    <name>KeyHelp</name>
    <message>
        <source>Mouse and Keys</source>
        <translation>Maus und Tasten</translation>
    </message>
</context>
<context>
    <name>MarkerDialog</name>
    <message>
        <source>Align by a Marker</source>
        <translation>An Marke ausrichten</translation>
    </message>
    <message>
        <source>Tag %1, at %2</source>
        <translation>Marke %1, bei %2</translation>
    </message>
    <message>
        <source>Its first value</source>
        <translation>Erster Wert</translation>
    </message>
    <message>
        <source>In the recording</source>
        <translation>In der Aufnahme</translation>
    </message>
    <message>
        <source>was the start of</source>
        <translation>war der Beginn von</translation>
    </message>
    <message>
        <source>A tag is a press of the wristband&apos;s button. A baseline or a run starts with the participant&apos;s click on Start.</source>
        <translation>Eine Marke ist ein Druck auf die Taste des Armbands. Ruhemessung und Durchlauf beginnen, wenn die Person auf Start klickt.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, bei %2</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Next Tab</source>
        <translation>&amp;Nächster Reiter</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>&amp;Voriger Reiter</translation>
    </message>
</context>
<context>
    <name>ParticipantRows</name>
    <message>
        <source>Failed, r = %1</source>
        <translation>Verfehlt, r = %1</translation>
    </message>
    <message>
        <source>Passed, r = %1</source>
        <translation>Bestanden, r = %1</translation>
    </message>
    <message>
        <source>Only a replay</source>
        <translation>Nur Replay</translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation>Nicht ausgerichtet</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgeschlossen: %1</translation>
    </message>
    <message>
        <source>Stopped at step %1, %2</source>
        <translation>Abbruch bei Schritt %1, %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 % flawed</source>
        <translation>%1 % fehlerhaft</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importiert</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Chose to stop at step %1, %2</source>
        <translation>Hat bei Schritt %1 aufgehört, %2</translation>
    </message>
    <message>
        <source>Unusable</source>
        <translation>Unbrauchbar</translation>
    </message>
    <message>
        <source>Heart only</source>
        <translation>Nur Herz</translation>
    </message>
    <message>
        <source>No usable signal</source>
        <translation>Kein brauchbares Signal</translation>
    </message>
    <message>
        <source>Has files, and has not begun</source>
        <translation>Hat Dateien, aber noch nicht begonnen</translation>
    </message>
    <message>
        <source>No headphones</source>
        <translation>Keine Kopfhörer</translation>
    </message>
    <message numerus="yes">
        <source>%Ln stall(s)</source>
        <translation>
            <numerusform>%Ln Aussetzer</numerusform>
            <numerusform>%Ln Aussetzer</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Left at step %1, %2</source>
        <translation>Gegangen bei Schritt %1, %2</translation>
    </message>
    <message>
        <source>Online, at step %1, %2</source>
        <translation>Online, bei Schritt %1, %2</translation>
    </message>
</context>
<context>
    <name>RecoveryCopy</name>
    <message>
        <source>unsaved work is not being kept for recovery: %1</source>
        <translation>ungespeicherte Arbeit wird nicht zur Wiederherstellung gesichert: %1</translation>
    </message>
</context>
<context>
    <name>ReviewScene</name>
    <message>
        <source>%1, raw</source>
        <translation>%1, roh</translation>
    </message>
    <message>
        <source>%1, from 0 to 1</source>
        <translation>%1, von 0 bis 1</translation>
    </message>
    <message>
        <source>%1, z-score</source>
        <translation>%1, z-Wert</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln Verlauf</numerusform>
            <numerusform>%Ln Verläufe</numerusform>
        </translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>95 % confidence</source>
        <translation>95 % Konfidenz</translation>
    </message>
    <message>
        <source>Known curve, scaled</source>
        <translation>Bekannte Kurve, skaliert</translation>
    </message>
    <message>
        <source>Time in seconds</source>
        <translation>Zeit in Sekunden</translation>
    </message>
</context>
<context>
    <name>SensorView</name>
    <message>
        <source>No channel is chosen as skin conductance.</source>
        <translation>Kein Kanal ist als Hautleitwert gewählt.</translation>
    </message>
    <message>
        <source>Heart: %1 bpm, SDNN %2 ms, RMSSD %3 ms. Doubtful beats, marked red and left out: %4 of %5.</source>
        <translation>Herz: %1 bpm, SDNN %2 ms, RMSSD %3 ms. Zweifelhafte Schläge, rot markiert und ausgelassen: %4 von %5.</translation>
    </message>
    <message>
        <source>No run of clear heart beats was found.</source>
        <translation>Es wurde keine Folge klarer Herzschläge gefunden.</translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation>Herzfrequenz, bpm</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>ohne Einheit</translation>
    </message>
</context>
<context>
    <name>engine</name>
    <message>
        <source>is not text in UTF-8, UTF-16 or Windows-1252</source>
        <translation>ist kein Text in UTF-8, UTF-16 oder Windows-1252</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MiB</source>
        <translation>überschreitet die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>cannot be written: it is a folder or a device, not a file</source>
        <translation>kann nicht geschrieben werden: Es ist ein Ordner oder ein Gerät, keine Datei</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>the folder cannot be created: %1</source>
        <translation>der Ordner kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>the field %1 stands twice in one object</source>
        <translation>das Feld %1 steht zweimal in einem Objekt</translation>
    </message>
    <message>
        <source>not valid JSON: the text ends too soon</source>
        <translation>kein gültiges JSON: Der Text endet zu früh</translation>
    </message>
    <message>
        <source>not valid JSON at %1</source>
        <translation>kein gültiges JSON bei %1</translation>
    </message>
    <message>
        <source>is nested more than %1 levels deep</source>
        <translation>ist tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>must be an object in { }</source>
        <translation>muss ein Objekt in { } sein</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is missing</source>
        <translation>das Feld „%1“ fehlt</translation>
    </message>
    <message>
        <source>must hold at least %1 entries</source>
        <translation>muss mindestens %1 Einträge enthalten</translation>
    </message>
    <message>
        <source>must be a list in [ ]</source>
        <translation>muss eine Liste in [ ] sein</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>muss true oder false sein</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>muss eine Zahl sein</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2, not %3</source>
        <translation>muss eine ganze Zahl von %1 bis %2 sein, nicht %3</translation>
    </message>
    <message>
        <source>must be text in quotation marks</source>
        <translation>muss Text in Anführungszeichen sein</translation>
    </message>
    <message>
        <source>is not a file of the format &quot;%1&quot;</source>
        <translation>ist keine Datei im Format „%1“</translation>
    </message>
    <message>
        <source>was saved by a newer Frisson, in format version %1; this one reads up to version %2</source>
        <translation>wurde von einem neueren Frisson in Formatversion %1 gespeichert; dieses liest bis Version %2</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>ein Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>the value in column %1 is missing</source>
        <translation>der Wert in Spalte %1 fehlt</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>the sound system cannot start: %1</source>
        <translation>das Audiosystem kann nicht starten: %1</translation>
    </message>
    <message>
        <source>there is no sound device</source>
        <translation>es gibt kein Audiogerät</translation>
    </message>
    <message>
        <source>the sound device cannot be opened: %1</source>
        <translation>das Audiogerät kann nicht geöffnet werden: %1</translation>
    </message>
    <message>
        <source>too few rooms: a frame needs at least %1, and this has %2</source>
        <translation>zu wenige Räume: Eine Vorgabe braucht mindestens %1, diese hat %2</translation>
    </message>
    <message>
        <source>too many rooms: a frame holds at most %1, and this has %2</source>
        <translation>zu viele Räume: Eine Vorgabe fasst höchstens %1, diese hat %2</translation>
    </message>
    <message>
        <source>the tension %1 is outside the range 0 to %2</source>
        <translation>die Spannung %1 liegt außerhalb von 0 bis %2</translation>
    </message>
    <message>
        <source>too many values on one line: a frame is one row, one column, or room,tension rows</source>
        <translation>zu viele Werte in einer Zeile: Eine Vorgabe ist eine Zeile, eine Spalte oder besteht aus Zeilen room,tension</translation>
    </message>
    <message>
        <source>a header stands among the values</source>
        <translation>eine Kopfzeile steht zwischen den Werten</translation>
    </message>
    <message>
        <source>room %1 stands where room %2 should: number the rooms from 0 or 1, each once</source>
        <translation>Raum %1 steht, wo Raum %2 stehen sollte: Nummerieren Sie die Räume ab 0 oder 1, jeden einmal</translation>
    </message>
    <message>
        <source>%1 may be a room and its tension, or one tension with a decimal comma: add the header &quot;room,tension&quot; or &quot;tension&quot;</source>
        <translation>%1 kann ein Raum mit seiner Spannung sein oder eine Spannung mit Dezimalkomma: Ergänzen Sie die Kopfzeile „room,tension“ oder „tension“</translation>
    </message>
    <message>
        <source>a search gives from 1 to %1 levels, not %2</source>
        <translation>eine Suche liefert 1 bis %1 Level, nicht %2</translation>
    </message>
    <message>
        <source>each side of the plot must be from 1 to %1 tiles</source>
        <translation>jede Seite des Grundstücks muss 1 bis %1 Kacheln lang sein</translation>
    </message>
    <message>
        <source>a plot of %1 by %2 tiles is too small for a frame of %3 rooms; %4x%5 fits</source>
        <translation>ein Grundstück von %1 mal %2 Kacheln ist zu klein für eine Vorgabe mit %3 Räumen; %4x%5 passt</translation>
    </message>
    <message>
        <source>is one of the level&apos;s own sounds, and is left as it is</source>
        <translation>ist einer der Klänge des Levels selbst und bleibt unverändert</translation>
    </message>
    <message>
        <source>no room on the path has a sound, so the walk is silent</source>
        <translation>kein Raum auf dem Weg hat einen Klang, daher bleibt der Rundgang stumm</translation>
    </message>
    <message>
        <source>the extension must be one of %1</source>
        <translation>die Endung muss eine von diesen sein: %1</translation>
    </message>
    <message>
        <source>the picture cannot be drawn: %1</source>
        <translation>das Bild kann nicht gezeichnet werden: %1</translation>
    </message>
    <message>
        <source>holds more than the limit of %1 entries</source>
        <translation>enthält mehr als die erlaubten %1 Einträge</translation>
    </message>
    <message>
        <source>must be a number from 0 to %1</source>
        <translation>muss eine Zahl von 0 bis %1 sein</translation>
    </message>
    <message>
        <source>must name a sound, or be null</source>
        <translation>muss einen Klang nennen oder null sein</translation>
    </message>
    <message>
        <source>a second room has the id %1</source>
        <translation>ein zweiter Raum hat die ID %1</translation>
    </message>
    <message>
        <source>holds %1 entries, where width times height is %2</source>
        <translation>enthält %1 Einträge, aber Breite mal Höhe ist %2</translation>
    </message>
    <message>
        <source>no room has the id %1</source>
        <translation>kein Raum hat die ID %1</translation>
    </message>
    <message>
        <source>the room has no tiles</source>
        <translation>der Raum hat keine Kacheln</translation>
    </message>
    <message>
        <source>must be a tile, as [x, y]</source>
        <translation>muss eine Kachel sein, als [x, y]</translation>
    </message>
    <message>
        <source>the door is not in a wall between two rooms</source>
        <translation>die Tür liegt nicht in einer Wand zwischen zwei Räumen</translation>
    </message>
    <message>
        <source>cannot hold the sound %1, whose path is not UTF-8</source>
        <translation>kann den Klang %1 nicht aufnehmen, dessen Pfad kein UTF-8 ist</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Manor</source>
        <translation>Villa</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Monster</source>
        <translation>Monster</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Tür</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>another way to the objective is as short as the critical path</source>
        <translation>ein anderer Weg zum Ziel ist so kurz wie der Hauptweg</translation>
    </message>
    <message>
        <source>the tension rule takes multiples of %1 from 0 to %2, not %3</source>
        <translation>die Spannungsregel nimmt Vielfache von %1 zwischen 0 und %2, nicht %3</translation>
    </message>
    <message>
        <source>no way leads from the start to the objective, so there is no walk</source>
        <translation>kein Weg führt vom Start zum Ziel, daher gibt es keinen Rundgang</translation>
    </message>
    <message>
        <source>must hold %1 numbers</source>
        <translation>muss %1 Zahlen enthalten</translation>
    </message>
    <message>
        <source>was fitted to other descriptors than this Frisson measures</source>
        <translation>wurde an andere Deskriptoren angepasst, als dieses Frisson misst</translation>
    </message>
    <message>
        <source>holds samples that are not numbers, or are far beyond full scale</source>
        <translation>enthält Samples, die keine Zahlen sind oder weit über Vollaussteuerung liegen</translation>
    </message>
    <message>
        <source>cannot be read as a sound: %1</source>
        <translation>kann nicht als Klang gelesen werden: %1</translation>
    </message>
    <message>
        <source>holds no sound</source>
        <translation>enthält keinen Klang</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>es ist keine Datei</translation>
    </message>
    <message>
        <source>has a sample rate of %1 Hz, outside %2 to %3</source>
        <translation>hat eine Abtastrate von %1 Hz, außerhalb von %2 bis %3</translation>
    </message>
    <message>
        <source>cannot be written: a WAV file holds at most six hours</source>
        <translation>kann nicht geschrieben werden: Eine WAV-Datei fasst höchstens sechs Stunden</translation>
    </message>
    <message>
        <source>skipped %1</source>
        <translation>übersprungen: %1</translation>
    </message>
    <message>
        <source>%1 names more than one sound</source>
        <translation>%1 bezeichnet mehr als einen Klang</translation>
    </message>
    <message>
        <source>a pair is two sound names: preferred,other</source>
        <translation>ein Paar sind zwei Klangnamen: preferred,other</translation>
    </message>
    <message>
        <source>a sound is compared with itself</source>
        <translation>ein Klang wird mit sich selbst verglichen</translation>
    </message>
    <message>
        <source>holds no pair of sounds that are in the folder</source>
        <translation>enthält kein Paar von Klängen, die im Ordner liegen</translation>
    </message>
    <message>
        <source>%1: pairs skipped for naming an absent sound, such as %2: %3</source>
        <translation>%1: übersprungene Paare, die einen fehlenden Klang wie %2 nennen: %3</translation>
    </message>
    <message>
        <source>a model is fitted to at most %1 sounds, and the folder has %2</source>
        <translation>ein Modell wird an höchstens %1 Klänge angepasst, der Ordner hat %2</translation>
    </message>
    <message>
        <source>cannot be read as a folder: %1</source>
        <translation>kann nicht als Ordner gelesen werden: %1</translation>
    </message>
    <message>
        <source>has a name that is not UTF-8; rename it</source>
        <translation>hat einen Namen, der kein UTF-8 ist; bitte umbenennen</translation>
    </message>
    <message>
        <source>is not one of the starter sounds</source>
        <translation>ist keiner der Startklänge</translation>
    </message>
    <message>
        <source>the classic engine takes a plot of at most %1 tiles</source>
        <translation>das klassische Verfahren nimmt ein Grundstück von höchstens %1 Kacheln</translation>
    </message>
    <message>
        <source>the start is also the objective</source>
        <translation>der Start ist zugleich das Ziel</translation>
    </message>
    <message>
        <source>cannot be read as a sound: it is damaged, or in an unknown format</source>
        <translation>kann nicht als Klang gelesen werden: beschädigt oder in unbekanntem Format</translation>
    </message>
    <message>
        <source>is a database of another kind</source>
        <translation>ist eine Datenbank anderer Art</translation>
    </message>
    <message>
        <source>is of version %1, from a newer Frisson. This one reads up to version %2</source>
        <translation>hat Version %1, aus einem neueren Frisson. Dieses liest bis Version %2</translation>
    </message>
    <message>
        <source>is held by another program</source>
        <translation>ist von einem anderen Programm belegt</translation>
    </message>
    <message>
        <source>is damaged: %1</source>
        <translation>ist beschädigt: %1</translation>
    </message>
    <message>
        <source>cannot be read or written: %1</source>
        <translation>kann nicht gelesen oder geschrieben werden: %1</translation>
    </message>
    <message>
        <source>no answer prefers one of its two</source>
        <translation>keine Antwort zieht eines von beiden vor</translation>
    </message>
    <message>
        <source>there are too few answers (%1) to learn from some and test on others in %2 folds</source>
        <translation>es gibt zu wenige Antworten (%1), um in %2 Folds aus den einen zu lernen und an den anderen zu testen</translation>
    </message>
    <message>
        <source>the RBF kernel learns from at most %1 objects, and there are %2</source>
        <translation>der RBF-Kernel lernt aus höchstens %1 Objekten, es sind aber %2</translation>
    </message>
    <message>
        <source>its first column could be ids or a feature. Say which, or head it &quot;id&quot;</source>
        <translation>die erste Spalte kann IDs oder ein Merkmal enthalten. Geben Sie es an, oder nennen Sie sie „id“</translation>
    </message>
    <message>
        <source>holds fewer than two objects</source>
        <translation>enthält weniger als zwei Objekte</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>has %1 cells, where the first row has %2</source>
        <translation>hat %1 Zellen, die erste Zeile aber %2</translation>
    </message>
    <message>
        <source>a second object has the id %1</source>
        <translation>ein zweites Objekt hat die ID %1</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 ist zu groß</translation>
    </message>
    <message>
        <source>gives more than %1 pairs. Of ratings, compare only nearby rows, or set a margin</source>
        <translation>ergibt mehr als %1 Paare. Vergleichen Sie bei Bewertungen nur nahe Zeilen, oder setzen Sie einen Abstand</translation>
    </message>
    <message>
        <source>has no two ratings, in its last column, that differ enough</source>
        <translation>hat in der letzten Spalte keine zwei Bewertungen, die sich genug unterscheiden</translation>
    </message>
    <message>
        <source>its first column could number the pairs, or start an order of three. Say which</source>
        <translation>die erste Spalte kann die Paare nummerieren oder eine Dreierfolge beginnen. Geben Sie es an</translation>
    </message>
    <message>
        <source>holds no pairs</source>
        <translation>enthält keine Paare</translation>
    </message>
    <message>
        <source>no object has the id %1</source>
        <translation>kein Objekt hat die ID %1</translation>
    </message>
    <message>
        <source>an object is compared with itself</source>
        <translation>ein Objekt wird mit sich selbst verglichen</translation>
    </message>
    <message>
        <source>a pair is two ids: preferred,other</source>
        <translation>ein Paar sind zwei IDs: preferred,other</translation>
    </message>
    <message>
        <source>has no column that is a feature</source>
        <translation>hat keine Spalte, die ein Merkmal ist</translation>
    </message>
    <message>
        <source>%1 is no setting in %2</source>
        <translation>%1 ist keine Einstellung in %2</translation>
    </message>
    <message>
        <source>%1 needs a number from %2 to %3</source>
        <translation>%1 braucht eine Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mix</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Feedback</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Resonanz</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Ausklang</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Delay</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>Cutoff</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Hall</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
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
        <translation>Tiefpass</translation>
    </message>
    <message>
        <source>High pass</source>
        <translation>Hochpass</translation>
    </message>
    <message>
        <source>Pitch shift</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>%1 is not one of the effects: %2</source>
        <translation>%1 ist keiner der Effekte: %2</translation>
    </message>
    <message>
        <source>a chain has at most %1 effects</source>
        <translation>eine Kette hat höchstens %1 Effekte</translation>
    </message>
    <message>
        <source>would be silent with these effects, so nothing was saved</source>
        <translation>wäre mit diesen Effekten stumm, daher wurde nichts gespeichert</translation>
    </message>
    <message>
        <source>is longer than 24 hours</source>
        <translation>ist länger als 24 Stunden</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 ist keiner der Werte %2</translation>
    </message>
    <message>
        <source>effects go together with their change of all %1 descriptors</source>
        <translation>zu Effekten gehört ihre Änderung aller %1 Deskriptoren</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 up, not %2</source>
        <translation>%1 muss eine Zahl ab 0 sein, nicht %2</translation>
    </message>
    <message>
        <source>%1 must be an x and 16 hexadecimal digits, not %2</source>
        <translation>%1 muss aus einem x und 16 Hexadezimalziffern bestehen, nicht %2</translation>
    </message>
    <message>
        <source>needs a header row with rater, dimension, sound_a, sound_b and answer</source>
        <translation>braucht eine Kopfzeile mit rater, dimension, sound_a, sound_b und answer</translation>
    </message>
    <message>
        <source>%1: answers that will count once their sounds are in the library: %2</source>
        <translation>%1: Antworten, die zählen, sobald ihre Klänge in der Bibliothek sind: %2</translation>
    </message>
    <message>
        <source>is silent, and no effect can change that</source>
        <translation>ist stumm, und kein Effekt kann das ändern</translation>
    </message>
    <message>
        <source>the library has no answer by %1</source>
        <translation>die Bibliothek hat keine Antwort von %1</translation>
    </message>
    <message>
        <source>holds no answer on %1</source>
        <translation>enthält keine Antwort zu %1</translation>
    </message>
    <message>
        <source>%1, treated</source>
        <translation>%1, bearbeitet</translation>
    </message>
    <message>
        <source>cannot be written: a WAV file holds at most 4 GiB</source>
        <translation>kann nicht geschrieben werden: Eine WAV-Datei fasst höchstens 4 GiB</translation>
    </message>
    <message>
        <source>%1: the answers fall into %2 groups that were never compared, so the order between groups is a guess</source>
        <translation>%1: Die Antworten zerfallen in %2 nie verglichene Gruppen, daher ist die Reihenfolge der Gruppen geraten</translation>
    </message>
    <message>
        <source>%1: %2 answers run in circles, so no order fits them all</source>
        <translation>%1: %2 Antworten laufen im Kreis, daher passt keine Reihenfolge zu allen</translation>
    </message>
    <message>
        <source>%1 is no number, as all other ids are. Is it a row of totals?</source>
        <translation>%1 ist anders als alle übrigen IDs keine Zahl. Ist es eine Summenzeile?</translation>
    </message>
    <message>
        <source>is taken for a header, and the first id of each pair for the preferred</source>
        <translation>gilt als Kopfzeile, und die erste ID jedes Paars als die bevorzugte</translation>
    </message>
    <message>
        <source>must end in .wav, as that is what is written</source>
        <translation>muss auf .wav enden, denn dieses Format wird geschrieben</translation>
    </message>
    <message>
        <source>the library has another answer with this id, and keeps that</source>
        <translation>die Bibliothek hat eine andere Antwort mit dieser ID und behält sie</translation>
    </message>
    <message>
        <source>the measurements of %1 make no sense</source>
        <translation>die Messwerte von %1 ergeben keinen Sinn</translation>
    </message>
    <message>
        <source>is gone</source>
        <translation>ist nicht mehr da</translation>
    </message>
    <message>
        <source>The gamepad is gone</source>
        <translation>Das Gamepad ist nicht mehr da</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Gamepad</translation>
    </message>
    <message>
        <source>This knob reports where it stands, and so stops at its ends. Set it to a relative mode.</source>
        <translation>Dieser Drehregler meldet seine Stellung und stoppt daher an den Enden. Stellen Sie ihn auf einen relativen Modus.</translation>
    </message>
    <message>
        <source>Left and right could not be told apart. Try again, and turn only one way each time.</source>
        <translation>Links und rechts waren nicht zu unterscheiden. Versuchen Sie es erneut, und drehen Sie jeweils nur in eine Richtung.</translation>
    </message>
    <message>
        <source>is not a video or a sound, or its recording was never finished</source>
        <translation>ist weder Video noch Klang, oder die Aufnahme wurde nie abgeschlossen</translation>
    </message>
    <message>
        <source>uses a codec that this machine cannot decode: %1</source>
        <translation>nutzt einen Codec, den dieser Rechner nicht decodieren kann: %1</translation>
    </message>
    <message>
        <source>holds neither picture nor sound</source>
        <translation>enthält weder Bild noch Ton</translation>
    </message>
    <message>
        <source>is longer than the limit of 48 hours</source>
        <translation>überschreitet die Grenze von 48 Stunden</translation>
    </message>
    <message>
        <source>is cut short or damaged at %1 s of %2 s</source>
        <translation>ist bei %1 s von %2 s abgeschnitten oder beschädigt</translation>
    </message>
    <message>
        <source>The traces share fewer than three moments.</source>
        <translation>Die Verläufe haben weniger als drei Momente gemeinsam.</translation>
    </message>
    <message>
        <source>An interval needs ten moments or more.</source>
        <translation>Ein Intervall braucht mindestens zehn Momente.</translation>
    </message>
    <message>
        <source>Too little of the traces varies for an interval.</source>
        <translation>Die Verläufe variieren zu wenig für ein Intervall.</translation>
    </message>
    <message>
        <source>Agreement needs two traces or more.</source>
        <translation>Übereinstimmung braucht mindestens zwei Verläufe.</translation>
    </message>
    <message>
        <source>Every trace moves the same way all the time, so chance alone agrees fully.</source>
        <translation>Alle Verläufe bewegen sich stets gleich, daher stimmt schon der Zufall völlig überein.</translation>
    </message>
    <message>
        <source>Every value is the same, so there is nothing to agree on.</source>
        <translation>Alle Werte sind gleich, daher gibt es nichts zu vergleichen.</translation>
    </message>
    <message>
        <source>It needs the raw values of a scale with two ends.</source>
        <translation>Nötig sind die Rohwerte einer Skala mit zwei Enden.</translation>
    </message>
    <message>
        <source>The two ends of the scale are the same.</source>
        <translation>Die beiden Enden der Skala sind gleich.</translation>
    </message>
    <message>
        <source>The mean of the traces varies too little: they are flat, or cancel each other.</source>
        <translation>Das Mittel der Verläufe variiert zu wenig: Sie sind flach oder heben sich auf.</translation>
    </message>
    <message>
        <source>Only one trace is long enough: the others are cut short.</source>
        <translation>Nur ein Verlauf ist lang genug: Die anderen sind verkürzt.</translation>
    </message>
    <message>
        <source>It needs two whole traces that are not flat.</source>
        <translation>Nötig sind zwei vollständige Verläufe, die nicht flach sind.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Go up as the tone gets higher, and down as it gets lower.</source>
        <translation>Gehen Sie nach oben, wenn der Ton höher wird, und nach unten, wenn er tiefer wird.</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Tief</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Go up as the picture gets brighter, and down as it gets darker.</source>
        <translation>Gehen Sie nach oben, wenn das Bild heller wird, und nach unten, wenn es dunkler wird.</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Bright</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>cannot be read to its end</source>
        <translation>kann nicht bis zum Ende gelesen werden</translation>
    </message>
    <message>
        <source>is not a whole number</source>
        <translation>ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>is damaged: the ratings of a trace cannot be read</source>
        <translation>ist beschädigt: Die Bewertungen eines Verlaufs sind nicht lesbar</translation>
    </message>
    <message>
        <source>is not a study: it holds no %1</source>
        <translation>ist keine Studie: %1 fehlt darin</translation>
    </message>
    <message>
        <source>is damaged: its %1 is empty</source>
        <translation>ist beschädigt: %1 ist leer</translation>
    </message>
    <message>
        <source>is damaged: a trace has no stimulus</source>
        <translation>ist beschädigt: Ein Verlauf hat keinen Stimulus</translation>
    </message>
    <message>
        <source>holds a study already</source>
        <translation>enthält bereits eine Studie</translation>
    </message>
    <message>
        <source>is damaged: it has no protocol</source>
        <translation>ist beschädigt: Der Ablauf fehlt</translation>
    </message>
    <message>
        <source>is missing, so its traces come without it</source>
        <translation>fehlt, daher kommen die Verläufe ohne diese Datei</translation>
    </message>
    <message>
        <source>is this very folder, not a copy of it</source>
        <translation>ist dieser Ordner selbst, keine Kopie davon</translation>
    </message>
    <message>
        <source>is another study, not a copy of this one</source>
        <translation>ist eine andere Studie, keine Kopie von dieser</translation>
    </message>
    <message>
        <source>is set up differently. Its data is taken, and its set-up is not</source>
        <translation>ist anders eingerichtet. Die Daten werden übernommen, die Einrichtung nicht</translation>
    </message>
    <message>
        <source>has no header, and its times could be seconds or milliseconds. Add the header time_s,value if they are seconds</source>
        <translation>hat keine Kopfzeile, und die Zeiten können Sekunden oder Millisekunden sein. Ergänzen Sie bei Sekunden die Kopfzeile time_s,value</translation>
    </message>
    <message>
        <source>the columns X and Y must follow Second</source>
        <translation>die Spalten X und Y müssen auf Second folgen</translation>
    </message>
    <message>
        <source>repeated rows, which were dropped: %1</source>
        <translation>wiederholte Zeilen, die verworfen wurden: %1</translation>
    </message>
    <message>
        <source>the mode %1 is not one of %2</source>
        <translation>der Modus %1 ist keiner von diesen: %2</translation>
    </message>
    <message>
        <source>empty bins, which count as gaps: %1</source>
        <translation>leere Abschnitte, die als Lücken zählen: %1</translation>
    </message>
    <message>
        <source>holds no ratings</source>
        <translation>enthält keine Bewertungen</translation>
    </message>
    <message>
        <source>is not a file of ratings from PAGAN, CARMA, DARMA, RankTrace or Frisson</source>
        <translation>ist keine Bewertungsdatei von PAGAN, CARMA, DARMA, RankTrace oder Frisson</translation>
    </message>
    <message>
        <source>holds more than %1 events</source>
        <translation>enthält mehr als %1 Ereignisse</translation>
    </message>
    <message>
        <source>has no header with the columns time_s and event</source>
        <translation>hat keine Kopfzeile mit den Spalten time_s und event</translation>
    </message>
    <message>
        <source>has no header with the columns time_s and value</source>
        <translation>hat keine Kopfzeile mit den Spalten time_s und value</translation>
    </message>
    <message>
        <source>holds no values</source>
        <translation>enthält keine Werte</translation>
    </message>
    <message>
        <source>%1 is too large for a rating</source>
        <translation>%1 ist zu groß für eine Bewertung</translation>
    </message>
    <message>
        <source>%1 is not a time from 0 to 48 hours</source>
        <translation>%1 ist keine Zeit von 0 bis 48 Stunden</translation>
    </message>
    <message>
        <source>there are %1 cells where %2 are expected</source>
        <translation>es gibt %1 Zellen, erwartet werden %2</translation>
    </message>
    <message>
        <source>the column %1 is missing</source>
        <translation>die Spalte %1 fehlt</translation>
    </message>
    <message>
        <source>At %1 Hz a trace comes to more than %2 rows. Choose a lower rate.</source>
        <translation>Bei %1 Hz hat ein Verlauf mehr als %2 Zeilen. Wählen Sie eine niedrigere Rate.</translation>
    </message>
    <message>
        <source>That makes more than %1 pairs. Choose a shorter memory.</source>
        <translation>Das ergibt mehr als %1 Paare. Wählen Sie ein kürzeres Gedächtnis.</translation>
    </message>
    <message>
        <source>At %1 Hz these traces come to more than %2 values. Choose a lower rate.</source>
        <translation>Bei %1 Hz haben diese Verläufe mehr als %2 Werte. Wählen Sie eine niedrigere Rate.</translation>
    </message>
    <message>
        <source>That makes more than %1 windows. Choose longer ones.</source>
        <translation>Das ergibt mehr als %1 Fenster. Wählen Sie längere.</translation>
    </message>
    <message>
        <source>That makes more than %1 pairs of one trace. Choose a shorter memory.</source>
        <translation>Das ergibt mehr als %1 Paare aus einem Verlauf. Wählen Sie ein kürzeres Gedächtnis.</translation>
    </message>
    <message>
        <source>is not text, but a workbook or an archive. Save it as CSV</source>
        <translation>ist kein Text, sondern eine Arbeitsmappe oder ein Archiv. Speichern Sie die Datei als CSV</translation>
    </message>
    <message>
        <source>Those were two different controls. Turn the same one both times.</source>
        <translation>Das waren zwei verschiedene Regler. Drehen Sie beide Male denselben.</translation>
    </message>
    <message>
        <source>rated in two copies</source>
        <translation>in zwei Kopien bewertet</translation>
    </message>
    <message>
        <source>%1 rated %2 in both copies. The trace that goes further counts, and the other is kept but left out.</source>
        <translation>%1 hat %2 in beiden Kopien bewertet. Der längere Verlauf zählt, der andere bleibt erhalten, wird aber ausgeschlossen.</translation>
    </message>
    <message>
        <source>is cut off inside its header</source>
        <translation>bricht im Dateikopf ab</translation>
    </message>
    <message>
        <source>%1 may have a thousands separator. Save the times without</source>
        <translation>%1 hat womöglich ein Tausendertrennzeichen. Speichern Sie die Zeiten ohne</translation>
    </message>
    <message>
        <source>rows marked as left out, which were passed over: %1</source>
        <translation>als ausgeschlossen markierte Zeilen, die übergangen wurden: %1</translation>
    </message>
    <message>
        <source>the level has no rooms to export</source>
        <translation>das Level hat keine Räume zum Exportieren</translation>
    </message>
    <message>
        <source>the surprise runs from 0 to 1, not to %1</source>
        <translation>die Überraschung reicht von 0 bis 1, nicht bis %1</translation>
    </message>
    <message>
        <source>a level can have up to %1 keys and %2 side paths</source>
        <translation>ein Level kann bis zu %1 Schlüssel und %2 Nebenwege haben</translation>
    </message>
    <message>
        <source>a side path must leave from a room of the path</source>
        <translation>ein Nebenweg muss von einem Raum des Hauptwegs abzweigen</translation>
    </message>
    <message>
        <source>the classic engine knows no locked rooms, keys or side paths</source>
        <translation>das klassische Verfahren kennt keine gesperrten Räume, Schlüssel oder Nebenwege</translation>
    </message>
    <message>
        <source>the locked rooms reach past a plot of %1 by %2 tiles; %3x%4 holds them</source>
        <translation>die gesperrten Räume ragen über ein Grundstück von %1 mal %2 Kacheln hinaus; %3x%4 fasst sie</translation>
    </message>
    <message>
        <source>the path has doors for only %1 of the %2 keys</source>
        <translation>der Weg hat nur Türen für %1 der %2 Schlüssel</translation>
    </message>
    <message>
        <source>the path has no room %1, so that side path leaves from room %2</source>
        <translation>der Weg hat keinen Raum %1, daher zweigt dieser Nebenweg von Raum %2 ab</translation>
    </message>
    <message>
        <source>the side path from room %1 has space for only %2 of its %3 rooms</source>
        <translation>der Nebenweg ab Raum %1 hat nur Platz für %2 seiner %3 Räume</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 is locked with fewer than %2 tiles</source>
        <translation>%1 ist mit weniger als %2 Kacheln gesperrt</translation>
    </message>
    <message>
        <source>%1 is locked in several pieces</source>
        <translation>%1 ist in mehreren Teilen gesperrt</translation>
    </message>
    <message>
        <source>no path of %1 rooms was found on this plot; the nearest has %2</source>
        <translation>auf diesem Grundstück fand sich kein Weg mit %1 Räumen; der ähnlichste hat %2</translation>
    </message>
    <message>
        <source>no path of %1 rooms was found while %2 must stay; the nearest has %3</source>
        <translation>es fand sich kein Weg mit %1 Räumen, solange Gesperrtes bleiben muss (%2); der ähnlichste hat %3</translation>
    </message>
    <message>
        <source>what is locked in %1 keeps the curve %2 from the frame, where %3 is possible</source>
        <translation>Gesperrtes (%1) hält die Kurve %2 von der Vorgabe entfernt, möglich wäre %3</translation>
    </message>
    <message>
        <source>a path of %1 rooms does not pass every locked room, and leaves %2 aside</source>
        <translation>ein Weg mit %1 Räumen führt nicht durch jeden gesperrten Raum und lässt aus: %2</translation>
    </message>
    <message>
        <source>no way leads from the start to the objective</source>
        <translation>kein Weg führt vom Start zum Ziel</translation>
    </message>
    <message>
        <source>a model can have up to %1 tiles of floor</source>
        <translation>ein Modell kann bis zu %1 Bodenkacheln haben</translation>
    </message>
    <message>
        <source>the model cannot be written</source>
        <translation>das Modell kann nicht geschrieben werden</translation>
    </message>
    <message>
        <source>no playable house was found round the locked rooms on this plot</source>
        <translation>auf diesem Grundstück fand sich kein spielbares Haus um die gesperrten Räume</translation>
    </message>
    <message>
        <source>must be one of %1</source>
        <translation>muss einer dieser Werte sein: %1</translation>
    </message>
    <message>
        <source>the rule has no element called %1</source>
        <translation>die Regel hat kein Element namens %1</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Schlüssel %1</translation>
    </message>
    <message>
        <source>the level has no rooms</source>
        <translation>das Level hat keine Räume</translation>
    </message>
    <message>
        <source>a door needs key %1, which is in no room</source>
        <translation>eine Tür braucht Schlüssel %1, der in keinem Raum liegt</translation>
    </message>
    <message>
        <source>key %1 cannot be fetched without passing its own door</source>
        <translation>Schlüssel %1 ist nur durch seine eigene Tür erreichbar</translation>
    </message>
    <message>
        <source>a level can have at most %1 elements</source>
        <translation>ein Level kann höchstens %1 Elemente haben</translation>
    </message>
    <message>
        <source>an element needs a name</source>
        <translation>ein Element braucht einen Namen</translation>
    </message>
    <message>
        <source>two elements are called %1</source>
        <translation>zwei Elemente heißen %1</translation>
    </message>
    <message>
        <source>the effect of %1 must be a multiple of %2 from -%3 to %3, not %4</source>
        <translation>die Wirkung von %1 muss ein Vielfaches von %2 zwischen -%3 und %3 sein, nicht %4</translation>
    </message>
    <message>
        <source>the video shows the run from above, as %1</source>
        <translation>das Video zeigt den Durchlauf von oben, denn %1</translation>
    </message>
    <message>
        <source>no driver on this machine gives OpenGL 3.3 through EGL</source>
        <translation>kein Treiber auf diesem Rechner bietet OpenGL 3.3 über EGL</translation>
    </message>
    <message>
        <source>the OpenGL driver refused the shaders: %1</source>
        <translation>der OpenGL-Treiber hat die Shader abgelehnt: %1</translation>
    </message>
    <message>
        <source>OpenGL cannot draw a picture of %1 by %2 pixels</source>
        <translation>OpenGL kann kein Bild von %1 mal %2 Pixeln zeichnen</translation>
    </message>
    <message>
        <source>no way leads from the start to an objective in another room, so there is nothing to play</source>
        <translation>kein Weg führt vom Start zu einem Ziel in einem anderen Raum, daher gibt es nichts zu spielen</translation>
    </message>
    <message>
        <source>column %1 must be a whole number from %2 to %3</source>
        <translation>Spalte %1 muss eine ganze Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
        <source>the header must be %1</source>
        <translation>die Kopfzeile muss %1 lauten</translation>
    </message>
    <message>
        <source>ticks must be whole numbers that rise, from 1 to %1</source>
        <translation>Ticks müssen steigende ganze Zahlen von 1 bis %1 sein</translation>
    </message>
    <message>
        <source>cannot be deleted: %1</source>
        <translation>kann nicht gelöscht werden: %1</translation>
    </message>
    <message>
        <source>holds a run that a person played. Choose another folder.</source>
        <translation>enthält einen Durchlauf, den ein Mensch gespielt hat. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>cannot be unpacked: %1</source>
        <translation>kann nicht entpackt werden: %1</translation>
    </message>
    <message>
        <source>holds a %1 of more than %2 MiB</source>
        <translation>enthält eine Datei %1 mit mehr als %2 MiB</translation>
    </message>
    <message>
        <source>the connection was closed</source>
        <translation>die Verbindung wurde geschlossen</translation>
    </message>
    <message>
        <source>port %1 cannot be used: %2</source>
        <translation>Port %1 kann nicht verwendet werden: %2</translation>
    </message>
    <message>
        <source>the server sends no values</source>
        <translation>der Server sendet keine Werte</translation>
    </message>
    <message>
        <source>the server has lost the wristband</source>
        <translation>der Server hat das Armband verloren</translation>
    </message>
    <message>
        <source>the server refuses: %1</source>
        <translation>der Server lehnt ab: %1</translation>
    </message>
    <message>
        <source>the server has no wristband</source>
        <translation>der Server hat kein Armband</translation>
    </message>
    <message>
        <source>the server no longer has the wristband %1</source>
        <translation>der Server hat das Armband %1 nicht mehr</translation>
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
        <translation>Sonancia-Log</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Recorded live</source>
        <translation>Live aufgenommen</translation>
    </message>
    <message>
        <source>Replay server</source>
        <translation>Replay-Server</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>spans more than %1 million samples, gaps included</source>
        <translation>umfasst samt Lücken mehr als %1 Millionen Messwerte</translation>
    </message>
    <message>
        <source>%1 is not a Unix time</source>
        <translation>%1 ist keine Unix-Zeit</translation>
    </message>
    <message>
        <source>%1 starts no line of Sonancia&apos;s log</source>
        <translation>mit %1 beginnt keine Zeile eines Sonancia-Logs</translation>
    </message>
    <message>
        <source>holds no EDA.csv</source>
        <translation>enthält keine EDA.csv</translation>
    </message>
    <message>
        <source>holds several recordings. Unpack it, and import them one by one</source>
        <translation>enthält mehrere Aufnahmen. Entpacken und einzeln importieren</translation>
    </message>
    <message>
        <source>is another of the E4&apos;s sensors. Its skin conductance is in EDA.csv</source>
        <translation>stammt von einem anderen Sensor des E4. Der Hautleitwert steht in EDA.csv</translation>
    </message>
    <message>
        <source>rows that repeat an earlier time were dropped: %1</source>
        <translation>Zeilen, die eine frühere Zeit wiederholen, wurden verworfen: %1</translation>
    </message>
    <message>
        <source>holds fewer than two values of skin conductance</source>
        <translation>enthält weniger als zwei Hautleitwerte</translation>
    </message>
    <message>
        <source>has values of about %1, which cannot be skin conductance in microsiemens</source>
        <translation>hat Werte um %1, die kein Hautleitwert in Mikrosiemens sein können</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Disturbed</source>
        <translation>Gestört</translation>
    </message>
    <message>
        <source>Too weak</source>
        <translation>Zu schwach</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Kein Kontakt</translation>
    </message>
    <message>
        <source>Too short</source>
        <translation>Zu kurz</translation>
    </message>
    <message>
        <source>The signal is good: its median is %1 µS, and %2 % of it is flawed.</source>
        <translation>Das Signal ist gut: Der Median beträgt %1 µS, und %2 % sind fehlerhaft.</translation>
    </message>
    <message>
        <source>The signal is disturbed: %1 % of it is flat, out of range or jumps.</source>
        <translation>Das Signal ist gestört: %1 % sind flach, außerhalb des Bereichs oder sprunghaft.</translation>
    </message>
    <message>
        <source>The sensor is not measuring skin: the signal stays at about %1 µS.</source>
        <translation>Der Sensor misst keine Haut: Das Signal bleibt bei etwa %1 µS.</translation>
    </message>
    <message>
        <source>Tighten the band, and rest that arm on the table.</source>
        <translation>Ziehen Sie das Armband fester, und legen Sie den Arm auf den Tisch.</translation>
    </message>
    <message>
        <source>Moisten the skin, climb some stairs, or try the other wrist, and then wait a few minutes.</source>
        <translation>Befeuchten Sie die Haut, steigen Sie Treppen oder wechseln Sie das Handgelenk, und warten Sie dann ein paar Minuten.</translation>
    </message>
    <message>
        <source>See that both electrodes lie firmly on bare skin.</source>
        <translation>Beide Elektroden müssen fest auf bloßer Haut liegen.</translation>
    </message>
    <message>
        <source>several columns could be the skin conductance. Keep only one of them</source>
        <translation>mehrere Spalten können der Hautleitwert sein. Behalten Sie nur eine davon</translation>
    </message>
    <message>
        <source>is no recording of skin conductance that Frisson knows. A table needs two columns, or a header such as time_s,sc_uS</source>
        <translation>ist keine Hautleitwert-Aufnahme, die Frisson kennt. Eine Tabelle braucht zwei Spalten oder eine Kopfzeile wie time_s,sc_uS</translation>
    </message>
    <message>
        <source>a number is far too large</source>
        <translation>eine Zahl ist viel zu groß</translation>
    </message>
    <message>
        <source>there are more than %1 columns. Decimal commas need another delimiter</source>
        <translation>es gibt mehr als %1 Spalten. Dezimalkommas brauchen ein anderes Trennzeichen</translation>
    </message>
    <message>
        <source>has times that count in ones, which could be seconds, milliseconds or rows. Name their column time_s or time_ms</source>
        <translation>hat Zeiten in Einerschritten, die Sekunden, Millisekunden oder Zeilen sein können. Nennen Sie die Spalte time_s oder time_ms</translation>
    </message>
    <message>
        <source>a row must be a tick and a time in UTC</source>
        <translation>eine Zeile muss aus einem Tick und einer Zeit in UTC bestehen</translation>
    </message>
    <message>
        <source>It came from the replay server, and not from a person.</source>
        <translation>Die Daten stammen vom Replay-Server, nicht von einem Menschen.</translation>
    </message>
    <message>
        <source>None was recorded.</source>
        <translation>Es wurde nichts aufgenommen.</translation>
    </message>
    <message>
        <source>The run has lost its clock.csv, so the two cannot be aligned.</source>
        <translation>Dem Durchlauf fehlt seine clock.csv, daher lässt sich beides nicht ausrichten.</translation>
    </message>
    <message>
        <source>No recording covers the run. It has a gap or a cut there, or is not aligned.</source>
        <translation>Keine Aufnahme deckt den Durchlauf ab. Sie hat dort eine Lücke oder einen Schnitt oder ist nicht ausgerichtet.</translation>
    </message>
    <message>
        <source>It was left out in Review: %1</source>
        <translation>Unter Sichten ausgeschlossen: %1</translation>
    </message>
    <message>
        <source>It was broken off.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>It was broken off, and played again.</source>
        <translation>Abgebrochen und erneut gespielt.</translation>
    </message>
    <message>
        <source>The participant ended it early.</source>
        <translation>Von der Person vorzeitig beendet.</translation>
    </message>
    <message>
        <source>Its log is cut short.</source>
        <translation>Das Log ist unvollständig.</translation>
    </message>
    <message>
        <source>It was not finished.</source>
        <translation>Nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>It is not as long as the run.</source>
        <translation>Nicht so lang wie der Durchlauf.</translation>
    </message>
    <message>
        <source>It never moves.</source>
        <translation>Bewegt sich nie.</translation>
    </message>
    <message>
        <source>made up</source>
        <translation>erfunden</translation>
    </message>
    <message>
        <source>Example with simulated participants</source>
        <translation>Beispiel mit simulierten Teilnehmenden</translation>
    </message>
    <message>
        <source>is not empty</source>
        <translation>ist nicht leer</translation>
    </message>
    <message>
        <source>cannot be played, as no way leads from its start to its objective</source>
        <translation>ist nicht spielbar, da kein Weg vom Start zum Ziel führt</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>has no room sounds</source>
        <translation>hat keine Raumklänge</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1 pairs, p %2 | %3 | %4</source>
        <translation>%1 Paare, p %2 | %3 | %4</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Alle Durchläufe</translation>
    </message>
    <message>
        <source>No pairs</source>
        <translation>Keine Paare</translation>
    </message>
    <message>
        <source>Each entry into a room opens a window. Two windows of one run make a pair if both signals differ enough between them. The correlation is the pairs in which both moved the same way, less the others, over all: from −1 to +1.</source>
        <translation>Jedes Betreten eines Raums öffnet ein Fenster. Zwei Fenster eines Durchlaufs bilden ein Paar, wenn sich beide Signale zwischen ihnen genug unterscheiden. Die Korrelation ist die Zahl der Paare, in denen sich beide gleich bewegten, minus die übrigen, geteilt durch alle: von −1 bis +1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>en</source>
        <translation>de</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimension</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Wins less losses, as a share</source>
        <translation>Siege minus Niederlagen, anteilig</translation>
    </message>
    <message>
        <source>Clear answers</source>
        <translation>Klare Antworten</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effekt</translation>
    </message>
    <message>
        <source>Higher with it</source>
        <translation>Höher mit</translation>
    </message>
    <message>
        <source>Higher without</source>
        <translation>Höher ohne</translation>
    </message>
    <message>
        <source>Both or neither</source>
        <translation>Beide oder keiner</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Raters</source>
        <translation>Bewertende</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Signed differential agreement</source>
        <translation>Übereinstimmung im Vorzeichen-Differenzial</translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha</source>
        <translation>Krippendorffs Alpha</translation>
    </message>
    <message>
        <source>ranked</source>
        <translation>nach Rang</translation>
    </message>
    <message>
        <source>random</source>
        <translation>zufällig</translation>
    </message>
    <message>
        <source>game only</source>
        <translation>nur Spiel</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Began (UTC)</source>
        <translation>Beginn (UTC)</translation>
    </message>
    <message>
        <source>Steps done</source>
        <translation>Schritte erledigt</translation>
    </message>
    <message>
        <source>of</source>
        <translation>von</translation>
    </message>
    <message>
        <source>Order of sounds</source>
        <translation>Reihenfolge der Klänge</translation>
    </message>
    <message>
        <source>Skin</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Baseline, µS</source>
        <translation>Ruhemessung, µS</translation>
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
        <translation>Frage</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Frisson&apos;s version</source>
        <translation>Frisson-Version</translation>
    </message>
    <message>
        <source>Participants are simulated</source>
        <translation>Teilnehmende sind simuliert</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Resamples of the participants</source>
        <translation>Bootstrap-Stichproben der Teilnehmenden</translation>
    </message>
    <message>
        <source>Time constants, s</source>
        <translation>Zeitkonstanten, s</translation>
    </message>
    <message>
        <source>Searched for each recording</source>
        <translation>Für jede Aufnahme gesucht</translation>
    </message>
    <message>
        <source>Smoothing of the skin&apos;s signal, s</source>
        <translation>Glättung des Hautsignals, s</translation>
    </message>
    <message>
        <source>Response window of the skin, s</source>
        <translation>Reaktionsfenster der Haut, s</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Reactive window of the trace, s</source>
        <translation>Reaktives Fenster des Verlaufs, s</translation>
    </message>
    <message>
        <source>Ratings moved earlier by, s</source>
        <translation>Bewertungen vorgezogen um, s</translation>
    </message>
    <message>
        <source>Rate of the traces, Hz</source>
        <translation>Rate der Verläufe, Hz</translation>
    </message>
    <message>
        <source>Room changes passed over within, s</source>
        <translation>Raumwechsel übergangen innerhalb von, s</translation>
    </message>
    <message>
        <source>Threshold of the trace</source>
        <translation>Schwelle des Verlaufs</translation>
    </message>
    <message>
        <source>Threshold of the tension</source>
        <translation>Schwelle der Spannung</translation>
    </message>
    <message>
        <source>Threshold of the driver, µS</source>
        <translation>Schwelle des Treibers, µS</translation>
    </message>
    <message>
        <source>Threshold of the tonic and global means, µS</source>
        <translation>Schwelle des tonischen und globalen Mittels, µS</translation>
    </message>
    <message>
        <source>Recording of %1 moved by hand, s</source>
        <translation>Aufnahme von %1 von Hand verschoben, s</translation>
    </message>
    <message>
        <source>Each compares one room with the next, over all runs. Tension is the level&apos;s rule along the route that was walked. What is not shown may still be there.</source>
        <translation>Verglichen wird jeweils ein Raum mit dem nächsten, über alle Durchläufe. Spannung ist die Regel des Levels entlang der gegangenen Route. Was nicht belegt ist, kann trotzdem bestehen.</translation>
    </message>
    <message>
        <source>Every participant</source>
        <translation>Alle Teilnehmenden</translation>
    </message>
    <message>
        <source>Whiter tiles were stood on for longer, and a cross marks each death.</source>
        <translation>Auf weißeren Kacheln wurde länger gestanden, und ein Kreuz markiert jeden Tod.</translation>
    </message>
    <message>
        <source>First runs</source>
        <translation>Erste Durchläufe</translation>
    </message>
    <message>
        <source>Later runs</source>
        <translation>Spätere Durchläufe</translation>
    </message>
    <message>
        <source>The mean trace in each room of the path, with its 95 % interval over participants. A trace has no units, so each is stretched from the frame&apos;s lowest to its highest: compare shapes, not heights.</source>
        <translation>Der mittlere Verlauf in jedem Raum des Wegs, mit seinem 95-%-Intervall über die Teilnehmenden. Ein Verlauf hat keine Einheit, daher wird jeder vom tiefsten bis zum höchsten Wert der Vorgabe gestreckt: Vergleichen Sie Formen, nicht Höhen.</translation>
    </message>
    <message>
        <source>%1, run %2: %3</source>
        <translation>%1, Durchlauf %2: %3</translation>
    </message>
    <message>
        <source>Every run</source>
        <translation>Jeder Durchlauf</translation>
    </message>
    <message>
        <source>Each line runs from its own lowest to its own highest.</source>
        <translation>Jede Linie reicht von ihrem eigenen Tiefst- bis zu ihrem Höchstwert.</translation>
    </message>
    <message>
        <source>The order rests on the clear answers alone, and means little for a sound that has few. Import answers.csv in Sounds to learn a ranking from all of them.</source>
        <translation>Die Reihenfolge beruht allein auf den klaren Antworten und sagt bei Klängen mit wenigen davon kaum etwas aus. Importieren Sie answers.csv unter Klänge, um aus allen eine Rangfolge zu lernen.</translation>
    </message>
    <message>
        <source>The order of the sounds</source>
        <translation>Reihenfolge der Klänge</translation>
    </message>
    <message>
        <source>%1 (in varied order)</source>
        <translation>%1 (in wechselnder Reihenfolge)</translation>
    </message>
    <message>
        <source>Who took part</source>
        <translation>Wer teilnahm</translation>
    </message>
    <message>
        <source>What was left out</source>
        <translation>Was ausgeschlossen wurde</translation>
    </message>
    <message>
        <source>Play times</source>
        <translation>Spielzeiten</translation>
    </message>
    <message>
        <source>Where they went</source>
        <translation>Wohin sie gingen</translation>
    </message>
    <message>
        <source>Traces against the frame</source>
        <translation>Verläufe und Vorgabe</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Korrelationen</translation>
    </message>
    <message>
        <source>Rated videos</source>
        <translation>Bewertete Videos</translation>
    </message>
    <message>
        <source>Compared sounds</source>
        <translation>Verglichene Klänge</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Simulated: these participants are bots, and their answers, ratings and skin are made up. Nothing here is a finding about people.</source>
        <translation>Simuliert: Diese Teilnehmenden sind Bots, und ihre Antworten, Bewertungen und Hautwerte sind erfunden. Nichts hier ist ein Befund über Menschen.</translation>
    </message>
    <message>
        <source>Room of the path</source>
        <translation>Raum des Wegs</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Mean trace</source>
        <translation>Mittlerer Verlauf</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Keine Daten</translation>
    </message>
    <message>
        <source>No run has both signals, or they never change enough to compare.</source>
        <translation>Kein Durchlauf hat beide Signale, oder sie ändern sich nie genug für einen Vergleich.</translation>
    </message>
    <message>
        <source>The opposite</source>
        <translation>Im Gegenteil</translation>
    </message>
    <message>
        <source>Too few people to tell</source>
        <translation>Zu wenige Personen</translation>
    </message>
    <message>
        <source>Trace and tension</source>
        <translation>Verlauf und Spannung</translation>
    </message>
    <message>
        <source>Skin and tension</source>
        <translation>Haut und Spannung</translation>
    </message>
    <message>
        <source>Trace and skin</source>
        <translation>Verlauf und Haut</translation>
    </message>
    <message>
        <source>Neighbours (T-1)</source>
        <translation>Nachbarn (T-1)</translation>
    </message>
    <message>
        <source>Up to two apart (T-2)</source>
        <translation>Abstand bis zwei (T-2)</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Alle Paare</translation>
    </message>
    <message>
        <source>Fixed windows</source>
        <translation>Feste Fenster</translation>
    </message>
    <message>
        <source>Continuous windows</source>
        <translation>Fortlaufende Fenster</translation>
    </message>
    <message>
        <source>Reactive windows</source>
        <translation>Reaktive Fenster</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>Der Durchlauf</translation>
    </message>
    <message>
        <source>The trace</source>
        <translation>Der Verlauf</translation>
    </message>
    <message>
        <source>Skin conductance</source>
        <translation>Hautleitwert</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Erregung</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valenz</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Gradient</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>Driver mean</source>
        <translation>Treiber-Mittel</translation>
    </message>
    <message>
        <source>Driver integral</source>
        <translation>Treiber-Integral</translation>
    </message>
    <message>
        <source>Tonic mean</source>
        <translation>Tonisches Mittel</translation>
    </message>
    <message>
        <source>Global mean</source>
        <translation>Globales Mittel</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Did their ratings follow the tension?</source>
        <translation>Folgten die Bewertungen der Spannung?</translation>
    </message>
    <message>
        <source>Did their skin follow the tension?</source>
        <translation>Folgte die Haut der Spannung?</translation>
    </message>
    <message>
        <source>Participants: %1, of whom %2 finished.</source>
        <translation>Teilnehmende: %1, davon %2 bis zum Ende.</translation>
    </message>
    <message>
        <source>Runs: %1, of which %2 with a trace and %3 with skin conductance.</source>
        <translation>Durchläufe: %1, davon %2 mit Verlauf und %3 mit Hautleitwert.</translation>
    </message>
    <message>
        <source>Answers about sounds: %1.</source>
        <translation>Antworten zu Klängen: %1.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Reached the statue</source>
        <translation>Statue erreicht</translation>
    </message>
    <message>
        <source>Mean, s</source>
        <translation>Mittel, s</translation>
    </message>
    <message>
        <source>Median, s</source>
        <translation>Median, s</translation>
    </message>
    <message>
        <source>Shortest, s</source>
        <translation>Kürzester, s</translation>
    </message>
    <message>
        <source>Longest, s</source>
        <translation>Längster, s</translation>
    </message>
    <message>
        <source>Deaths a run</source>
        <translation>Tode je Durchlauf</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Each one&apos;s run no. %1</source>
        <translation>Jeweils Durchlauf Nr. %1</translation>
    </message>
    <message>
        <source>it has too few sounds.</source>
        <translation>er hat zu wenige Klänge.</translation>
    </message>
    <message>
        <source>it asks nothing.</source>
        <translation>er fragt nichts.</translation>
    </message>
    <message>
        <source>it must come first, as nothing is stored before it.</source>
        <translation>er muss zuerst kommen, da vor ihm nichts gespeichert wird.</translation>
    </message>
    <message>
        <source>it has no words.</source>
        <translation>er hat keinen Text.</translation>
    </message>
    <message>
        <source>it has no questions.</source>
        <translation>er hat keine Fragen.</translation>
    </message>
    <message>
        <source>it has no level.</source>
        <translation>er hat kein Level.</translation>
    </message>
    <message>
        <source>no run comes before it.</source>
        <translation>vor ihm kommt kein Durchlauf.</translation>
    </message>
    <message>
        <source>it has no video.</source>
        <translation>er hat kein Video.</translation>
    </message>
    <message>
        <source>its dimension has no name.</source>
        <translation>seine Dimension hat keinen Namen.</translation>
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
        <translation>Wie angespannt Sie sich dabei fühlen, von Moment zu Moment.</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Ruhig</translation>
    </message>
    <message>
        <source>Tense</source>
        <translation>Angespannt</translation>
    </message>
    <message>
        <source>First a practice, which does not count. Turn the knob, scroll, or press the arrow keys.</source>
        <translation>Zuerst eine Übung, die nicht zählt. Drehen Sie den Drehregler, scrollen Sie oder drücken Sie die Pfeiltasten.</translation>
    </message>
    <message>
        <source>Sit back, rest your arm, and breathe as usual. You need not do anything.</source>
        <translation>Lehnen Sie sich zurück, legen Sie den Arm ab und atmen Sie wie gewohnt. Sie müssen nichts tun.</translation>
    </message>
    <message>
        <source>Find the statue and touch it. You are unarmed, so keep away from whatever lives there.

Walk with W, A, S and D, look with the mouse, run with Shift, and open doors with E. Escape pauses.</source>
        <translation>Finden Sie die Statue und berühren Sie sie. Sie sind unbewaffnet, halten Sie sich also fern von allem, was dort haust.

Gehen Sie mit W, A, S und D, sehen Sie sich mit der Maus um, rennen Sie mit Umschalt und öffnen Sie Türen mit E. Esc pausiert.</translation>
    </message>
    <message>
        <source>Now watch what you have just played, and keep showing how you felt at each moment.</source>
        <translation>Sehen Sie sich nun an, was Sie gerade gespielt haben, und zeigen Sie laufend, wie Sie sich in jedem Moment gefühlt haben.</translation>
    </message>
    <message>
        <source>How uneasy, nervous or afraid you were at this moment of the game.</source>
        <translation>Wie unruhig, nervös oder ängstlich Sie in diesem Moment des Spiels waren.</translation>
    </message>
    <message>
        <source>You will hear pairs of sounds. Listen to both as often as you like, and answer by feel.</source>
        <translation>Sie hören Paare von Klängen. Hören Sie beide an, so oft Sie möchten, und antworten Sie nach Gefühl.</translation>
    </message>
    <message>
        <source>Take a short rest.</source>
        <translation>Machen Sie eine kurze Pause.</translation>
    </message>
    <message>
        <source>the question %1 stands twice.</source>
        <translation>die Frage %1 kommt zweimal vor.</translation>
    </message>
    <message>
        <source>Step %1, %2: %3</source>
        <translation>Schritt %1, %2: %3</translation>
    </message>
    <message>
        <source>Consent</source>
        <translation>Einwilligung</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Fragebogen</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Resting baseline</source>
        <translation>Ruhemessung</translation>
    </message>
    <message>
        <source>Play a level</source>
        <translation>Level spielen</translation>
    </message>
    <message>
        <source>Annotate that run</source>
        <translation>Durchlauf annotieren</translation>
    </message>
    <message>
        <source>Compare sounds</source>
        <translation>Klänge vergleichen</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Ranked sounds</source>
        <translation>Klänge nach Rang</translation>
    </message>
    <message>
        <source>Random sounds</source>
        <translation>Zufällige Klänge</translation>
    </message>
    <message>
        <source>Game sounds only</source>
        <translation>Nur Spielklänge</translation>
    </message>
    <message>
        <source>is damaged: the samples of a recording cannot be read</source>
        <translation>ist beschädigt: Die Messwerte einer Aufnahme sind nicht lesbar</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>is damaged: a recording cannot be read</source>
        <translation>ist beschädigt: Eine Aufnahme ist nicht lesbar</translation>
    </message>
    <message>
        <source>is damaged: a step was taken that nobody has</source>
        <translation>ist beschädigt: Ein Schritt wurde erledigt, den niemand hat</translation>
    </message>
    <message>
        <source>%1

What is recorded is kept under a random code, without your name, and may be published in that form. You may stop at any time without giving a reason, and have your data deleted.</source>
        <translation>%1

Die Aufzeichnungen werden unter einem zufälligen Code und ohne Ihren Namen gespeichert und können in dieser Form veröffentlicht werden. Sie können jederzeit ohne Angabe von Gründen aufhören und Ihre Daten löschen lassen.</translation>
    </message>
    <message>
        <source>Your gender</source>
        <translation>Ihr Geschlecht</translation>
    </message>
    <message>
        <source>Woman</source>
        <translation>Frau</translation>
    </message>
    <message>
        <source>Man</source>
        <translation>Mann</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Anderes</translation>
    </message>
    <message>
        <source>Your age</source>
        <translation>Ihr Alter</translation>
    </message>
    <message>
        <source>18 to 24</source>
        <translation>18 bis 24</translation>
    </message>
    <message>
        <source>25 to 34</source>
        <translation>25 bis 34</translation>
    </message>
    <message>
        <source>35 to 44</source>
        <translation>35 bis 44</translation>
    </message>
    <message>
        <source>45 to 54</source>
        <translation>45 bis 54</translation>
    </message>
    <message>
        <source>55 or more</source>
        <translation>55 oder älter</translation>
    </message>
    <message>
        <source>Do you like horror?</source>
        <translation>Mögen Sie Horror?</translation>
    </message>
    <message>
        <source>It is my favourite</source>
        <translation>Das ist mein Lieblingsgenre</translation>
    </message>
    <message>
        <source>I like it</source>
        <translation>Ich mag ihn</translation>
    </message>
    <message>
        <source>I do not mind it</source>
        <translation>Ich habe nichts dagegen</translation>
    </message>
    <message>
        <source>I dislike it</source>
        <translation>Ich mag ihn nicht</translation>
    </message>
    <message>
        <source>Do you make music or produce sound?</source>
        <translation>Machen Sie Musik oder produzieren Sie Ton?</translation>
    </message>
    <message>
        <source>How much do you play games?</source>
        <translation>Wie oft spielen Sie Videospiele?</translation>
    </message>
    <message>
        <source>Rarely</source>
        <translation>Selten</translation>
    </message>
    <message>
        <source>Now and then</source>
        <translation>Ab und zu</translation>
    </message>
    <message>
        <source>Often</source>
        <translation>Oft</translation>
    </message>
    <message>
        <source>Are you afraid at the thought of playing a horror game?</source>
        <translation>Macht Ihnen der Gedanke Angst, ein Horrorspiel zu spielen?</translation>
    </message>
    <message>
        <source>I do not care</source>
        <translation>Es ist mir egal</translation>
    </message>
    <message>
        <source>Is your hearing impaired?</source>
        <translation>Ist Ihr Gehör beeinträchtigt?</translation>
    </message>
    <message>
        <source>Have you had any caffeine today, as in coffee or an energy drink?</source>
        <translation>Hatten Sie heute Koffein, etwa in Kaffee oder einem Energydrink?</translation>
    </message>
    <message>
        <source>Which hand do you write with?</source>
        <translation>Mit welcher Hand schreiben Sie?</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Either</source>
        <translation>Mit beiden</translation>
    </message>
    <message>
        <source>You will play a frightening game three times, with darkness, monsters, sudden sounds and flickering light, and rate a video of each run. A wristband measures how your skin sweats.</source>
        <translation>Sie spielen dreimal ein beängstigendes Spiel mit Dunkelheit, Monstern, plötzlichen Geräuschen und flackerndem Licht und bewerten ein Video jedes Durchlaufs. Ein Armband misst, wie Ihre Haut schwitzt.</translation>
    </message>
    <message>
        <source>You will walk through the same house three times, for four minutes at most. After each time you will watch your run, and show how tense you were.

Tension is being unsure and on edge about what will happen. It is low when you are calm, and high when you are anxious or afraid.

Please put on the headphones, and keep the arm with the wristband as still as you can.</source>
        <translation>Sie gehen dreimal durch dasselbe Haus, jeweils höchstens vier Minuten lang. Danach sehen Sie jedes Mal Ihren Durchlauf und zeigen, wie angespannt Sie waren.

Spannung heißt, unsicher und nervös zu sein, was geschehen wird. Sie ist niedrig, wenn Sie ruhig sind, und hoch, wenn Sie besorgt sind oder Angst haben.

Bitte setzen Sie die Kopfhörer auf, und halten Sie den Arm mit dem Armband möglichst still.</translation>
    </message>
    <message>
        <source>You will compare pairs of sounds, some of which are eerie or harsh.</source>
        <translation>Sie vergleichen Paare von Klängen, von denen manche unheimlich oder schrill sind.</translation>
    </message>
    <message>
        <source>You will be asked three things about each pair.

Valence is how pleasant a sound is. Tension is how much it puts you on edge. Arousal is how awake and stirred it makes you.

Please put on the headphones.</source>
        <translation>Zu jedem Paar werden Ihnen drei Fragen gestellt.

Valenz ist, wie angenehm ein Klang ist. Spannung ist, wie nervös er Sie macht. Erregung ist, wie wach und aufgewühlt er Sie macht.

Bitte setzen Sie die Kopfhörer auf.</translation>
    </message>
    <message>
        <source>That was all. Thank you for taking part.</source>
        <translation>Das war alles. Vielen Dank für Ihre Teilnahme.</translation>
    </message>
    <message>
        <source>This is a study of how games feel.</source>
        <translation>Diese Studie untersucht, wie sich Spiele anfühlen.</translation>
    </message>
    <message>
        <source>by chance %1</source>
        <translation>per Zufall %1</translation>
    </message>
    <message>
        <source>%1 is no rate in hertz, which an E4 writes below its start</source>
        <translation>%1 ist keine Rate in Hertz, wie sie ein E4 unter die Startzeit schreibt</translation>
    </message>
    <message>
        <source>has a value every %1 s, and 1 to 4,096 a second are needed. If its times are not seconds, name their column time_ms</source>
        <translation>hat alle %1 s einen Wert, nötig sind 1 bis 4.096 pro Sekunde. Sind die Zeiten keine Sekunden, nennen Sie die Spalte time_ms</translation>
    </message>
    <message>
        <source>The signal is too weak to use, as from dry skin: its median is %1 µS, and at least %2 is needed.</source>
        <translation>Das Signal ist zu schwach, wie bei trockener Haut: Der Median beträgt %1 µS, nötig sind mindestens %2.</translation>
    </message>
    <message>
        <source>There is too little signal to judge: %1 s, and at least %2 are needed.</source>
        <translation>Zu wenig Signal für ein Urteil: %1 s, nötig sind mindestens %2.</translation>
    </message>
    <message>
        <source>a time needs its date and its zone, as in 2026-03-01T14:05:09.25Z or 2026-03-01 15:05:09+01:00</source>
        <translation>eine Zeit braucht Datum und Zeitzone, wie in 2026-03-01T14:05:09.25Z oder 2026-03-01 15:05:09+01:00</translation>
    </message>
    <message>
        <source>p: binomial | people | corrected</source>
        <translation>p: binomial | Personen | korrigiert</translation>
    </message>
    <message>
        <source>%1 (after: %2)</source>
        <translation>%1 (nach: %2)</translation>
    </message>
    <message>
        <source>%1 (again in step %2)</source>
        <translation>%1 (erneut in Schritt %2)</translation>
    </message>
    <message>
        <source>Their step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Durchlauf</translation>
    </message>
    <message>
        <source>No participant, run, trace or recording was left out.</source>
        <translation>Weder Teilnehmende noch Durchläufe, Verläufe oder Aufnahmen wurden ausgeschlossen.</translation>
    </message>
    <message>
        <source>A window that reaches into a gap, a flaw or a cut is passed over too. Recordings that the researcher has cut: %1.</source>
        <translation>Auch ein Fenster, das in eine Lücke, eine Störung oder einen Schnitt reicht, wird übergangen. Von der Studienleitung geschnittene Aufnahmen: %1.</translation>
    </message>
    <message>
        <source>What effects did</source>
        <translation>Wirkung der Effekte</translation>
    </message>
    <message>
        <source>The analysis follows chapter 7 of Phil Lopes&apos;s thesis on Sonancia (2017), with the pairwise correlation of Yannakakis and Hallam (2011), the decomposition of Benedek and Kaernbach (2010), and the correction of Westfall and Young (1993).</source>
        <translation>Die Analyse folgt Kapitel 7 der Dissertation von Phil Lopes über Sonancia (2017), mit der paarweisen Korrelation von Yannakakis und Hallam (2011), der Zerlegung von Benedek und Kaernbach (2010) und der Korrektur von Westfall und Young (1993).</translation>
    </message>
    <message>
        <source>Every table lies beside this page as CSV.</source>
        <translation>Jede Tabelle liegt als CSV neben dieser Seite.</translation>
    </message>
    <message>
        <source>A recording</source>
        <translation>Eine Aufnahme</translation>
    </message>
    <message>
        <source>Others, whose data was deleted: %1.</source>
        <translation>Weitere, deren Daten gelöscht wurden: %1.</translation>
    </message>
    <message>
        <source>Watch this video, and keep showing how it makes you feel.</source>
        <translation>Sehen Sie sich dieses Video an, und zeigen Sie laufend, wie Sie sich dabei fühlen.</translation>
    </message>
    <message>
        <source>%1 is not used, as another of theirs has more usable values in each run.</source>
        <translation>%1 wird nicht verwendet, da eine andere Aufnahme der Person in jedem Durchlauf mehr brauchbare Werte hat.</translation>
    </message>
    <message>
        <source>this is no header in Solid Rally&apos;s columns, such as %1, %2 and %3</source>
        <translation>dies ist keine Kopfzeile mit den Spalten von Solid Rally, etwa %1, %2 und %3</translation>
    </message>
    <message>
        <source>these columns are missing: %1</source>
        <translation>diese Spalten fehlen: %1</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2</source>
        <translation>sie hat %1 Zellen, die Kopfzeile aber %2</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 ist leer</translation>
    </message>
    <message>
        <source>player %1 is in two clusters</source>
        <translation>Spieler %1 ist in zwei Clustern</translation>
    </message>
    <message>
        <source>player %1 has %2 %3 twice</source>
        <translation>Spieler %1 hat %2 %3 zweimal</translation>
    </message>
    <message>
        <source>the column %1 stands twice</source>
        <translation>die Spalte %1 kommt zweimal vor</translation>
    </message>
    <message>
        <source>%1 must be a whole number</source>
        <translation>%1 muss eine ganze Zahl sein</translation>
    </message>
    <message>
        <source>%1: arousal does not lie from 0 to 1, so each player&apos;s was scaled to that</source>
        <translation>%1: Die Erregung liegt nicht zwischen 0 und 1 und wurde daher je Spieler darauf skaliert</translation>
    </message>
    <message>
        <source>too few changes to learn from. From one window to the next, arousal changes by more than %1 in %2 pairs (%3 up, %4 down); it takes %5, and some each way.</source>
        <translation>zu wenige Änderungen zum Lernen. Von einem Fenster zum nächsten ändert sich die Erregung in %2 Paaren um mehr als %1 (%3 aufwärts, %4 abwärts); nötig sind %5, und einige in jede Richtung.</translation>
    </message>
    <message>
        <source>only one player has changes of arousal, so none can be held out</source>
        <translation>nur bei einem Spieler ändert sich die Erregung, daher kann keiner zurückgehalten werden</translation>
    </message>
    <message>
        <source>the race falls outside what the model has seen in %1 of %2 windows, so trust those less: %3</source>
        <translation>das Rennen liegt in %1 von %2 Fenstern außerhalb dessen, was das Modell kennt; trauen Sie diesen weniger: %3</translation>
    </message>
    <message>
        <source>%1, cluster %2</source>
        <translation>%1, Cluster %2</translation>
    </message>
    <message>
        <source>has no cluster %1</source>
        <translation>hat keinen Cluster %1</translation>
    </message>
    <message>
        <source>your annotated races</source>
        <translation>Ihre annotierten Rennen</translation>
    </message>
    <message>
        <source>no race here has been annotated yet</source>
        <translation>hier wurde noch kein Rennen annotiert</translation>
    </message>
    <message>
        <source>simulated drivers</source>
        <translation>simulierte Fahrer</translation>
    </message>
    <message>
        <source>must hold %1 numbers, none further than %2 from 0</source>
        <translation>muss %1 Zahlen enthalten, keine weiter als %2 von 0 entfernt</translation>
    </message>
    <message>
        <source>the test drive stopped after %1 of its %2 seconds</source>
        <translation>die Testfahrt endete nach %1 von %2 Sekunden</translation>
    </message>
    <message>
        <source>the test drive did not get half way round the track, so there is too little to learn from</source>
        <translation>die Testfahrt schaffte keine halbe Runde, daher gibt es zu wenig zum Lernen</translation>
    </message>
    <message>
        <source>is a race, and not a drive on the test track</source>
        <translation>ist ein Rennen und keine Fahrt auf der Teststrecke</translation>
    </message>
    <message>
        <source>Lap %1</source>
        <translation>Runde %1</translation>
    </message>
    <message>
        <source>Lap %1 of %2</source>
        <translation>Runde %1 von %2</translation>
    </message>
    <message>
        <source>Place %1 of %2</source>
        <translation>Platz %1 von %2</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>%1 km/h</source>
        <translation>%1 km/h</translation>
    </message>
    <message>
        <source>Arousal of simulated drivers: falls</source>
        <translation>Erregung simulierter Fahrer: fällt</translation>
    </message>
    <message>
        <source>Predicted arousal: falls</source>
        <translation>Erwartete Erregung: fällt</translation>
    </message>
    <message>
        <source>rises</source>
        <translation>steigt</translation>
    </message>
    <message>
        <source>%1 m a lap, on a road %2 m wide</source>
        <translation>%1 m je Runde, auf %2 m breiter Straße</translation>
    </message>
    <message>
        <source>the row must be step %1, with a pedal and a steering of -1, 0 or 1</source>
        <translation>die Zeile muss Schritt %1 sein, mit Pedal und Lenkung von -1, 0 oder 1</translation>
    </message>
    <message>
        <source>control point %1 is more than %2 m from the middle</source>
        <translation>Kontrollpunkt %1 liegt mehr als %2 m von der Mitte entfernt</translation>
    </message>
    <message>
        <source>the road bends too tightly by control point %1</source>
        <translation>die Straße biegt bei Kontrollpunkt %1 zu eng ab</translation>
    </message>
    <message>
        <source>the road crosses or touches itself by control point %1</source>
        <translation>die Straße kreuzt oder berührt sich bei Kontrollpunkt %1</translation>
    </message>
    <message>
        <source>must hold %1 control points, not %2</source>
        <translation>muss %1 Kontrollpunkte enthalten, nicht %2</translation>
    </message>
    <message>
        <source>cannot be driven: %1</source>
        <translation>ist nicht befahrbar: %1</translation>
    </message>
    <message>
        <source>can hold up to %1 pieces</source>
        <translation>kann bis zu %1 Teile enthalten</translation>
    </message>
    <message>
        <source>does not lead back to the start, or overlaps the track. Leave it out to have the shortest way found.</source>
        <translation>führt nicht zum Start zurück oder überlappt die Strecke. Ohne diese Angabe wird der kürzeste Weg gesucht.</translation>
    </message>
    <message>
        <source>must hold %1 to %2 numbers from 0 to %3</source>
        <translation>muss %1 bis %2 Zahlen von 0 bis %3 enthalten</translation>
    </message>
    <message>
        <source>How excited or stirred you felt, from moment to moment.</source>
        <translation>Wie aufgeregt oder aufgewühlt Sie waren, von Moment zu Moment.</translation>
    </message>
    <message>
        <source>Thrilled</source>
        <translation>Aufgeregt</translation>
    </message>
    <message>
        <source>these templates do not fit together into any map</source>
        <translation>diese Vorlagen passen zu keiner Karte zusammen</translation>
    </message>
    <message>
        <source>Crawlers</source>
        <translation>Kriecher</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>Drohnen</translation>
    </message>
    <message>
        <source>Sentinels</source>
        <translation>Wächter</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Leben</translation>
    </message>
    <message>
        <source>Ammunition</source>
        <translation>Munition</translation>
    </message>
    <message>
        <source>Weapons</source>
        <translation>Waffen</translation>
    </message>
    <message>
        <source>is no network whose links all lead from the inputs towards the outputs</source>
        <translation>ist kein Netz, dessen Verbindungen alle von den Eingängen zu den Ausgängen führen</translation>
    </message>
    <message>
        <source>(%1) cannot be used: %2</source>
        <translation>(%1) ist nicht verwendbar: %2</translation>
    </message>
    <message>
        <source>can hold up to %1 rooms beside the start and the exit</source>
        <translation>kann neben Start und Ausgang bis zu %1 Räume enthalten</translation>
    </message>
    <message>
        <source>make no map: %1</source>
        <translation>ergeben keine Karte: %1</translation>
    </message>
    <message>
        <source>Pistol</source>
        <translation>Pistole</translation>
    </message>
    <message>
        <source>Repeater</source>
        <translation>Repetierer</translation>
    </message>
    <message>
        <source>Scatter gun</source>
        <translation>Schrotflinte</translation>
    </message>
    <message>
        <source>Lance</source>
        <translation>Lanze</translation>
    </message>
    <message>
        <source>Sparks only, at arm&apos;s length</source>
        <translation>Nur Funken, auf Armlänge</translation>
    </message>
    <message>
        <source>its rooms overlap or share a door, or it lacks one exit that is two rooms from the start</source>
        <translation>ihre Räume überlappen oder teilen eine Tür, oder es fehlt der eine Ausgang zwei Räume vom Start entfernt</translation>
    </message>
    <message>
        <source>the door in row %1, column %2 must lead out through one edge, with floor behind it</source>
        <translation>die Tür in Zeile %1, Spalte %2 muss durch einen Rand hinausführen, mit Boden dahinter</translation>
    </message>
    <message>
        <source>must have two doors, and no places for content</source>
        <translation>muss zwei Türen und keine Plätze für Inhalte haben</translation>
    </message>
    <message>
        <source>row %1, column %2 must be one of # . + and the letters %3</source>
        <translation>Zeile %1, Spalte %2 muss # . + oder einer der Buchstaben %3 sein</translation>
    </message>
    <message>
        <source>it must have two to four doors, and has %1</source>
        <translation>sie muss zwei bis vier Türen haben und hat %1</translation>
    </message>
    <message>
        <source>its floor must hang together</source>
        <translation>ihr Boden muss zusammenhängen</translation>
    </message>
    <message>
        <source>%1 must be a number of at most a billion, and not %2</source>
        <translation>%1 muss eine Zahl von höchstens einer Milliarde sein, nicht %2</translation>
    </message>
    <message>
        <source>overlaps the track, or leaves no way back to the start</source>
        <translation>überlappt die Strecke oder lässt keinen Weg zurück zum Start</translation>
    </message>
    <message>
        <source>row %1 must be as long as the first, in plain letters</source>
        <translation>Zeile %1 muss so lang sein wie die erste, in einfachen Buchstaben</translation>
    </message>
    <message>
        <source>no side may be longer than %1</source>
        <translation>keine Seite darf länger als %1 sein</translation>
    </message>
    <message>
        <source>must have a list that is called rooms or corridors</source>
        <translation>muss eine Liste namens rooms oder corridors haben</translation>
    </message>
    <message>
        <source>must be from %1 to %2</source>
        <translation>muss zwischen %1 und %2 liegen</translation>
    </message>
    <message>
        <source>is at fault: %1</source>
        <translation>ist fehlerhaft: %1</translation>
    </message>
    <message>
        <source>must have %1 to %2 entries</source>
        <translation>muss %1 bis %2 Einträge haben</translation>
    </message>
    <message>
        <source>Each side must be %1 to %2 cells long.</source>
        <translation>Jede Seite muss %1 bis %2 Zellen lang sein.</translation>
    </message>
    <message>
        <source>A level needs 1 to %1 each of red figures, blue figures and fireballs.</source>
        <translation>Ein Level braucht je 1 bis %1 rote Figuren, blaue Figuren und Feuerbälle.</translation>
    </message>
    <message>
        <source>Each thing needs a cell of its own in the field.</source>
        <translation>Jedes Ding braucht eine eigene Zelle im Feld.</translation>
    </message>
    <message>
        <source>Happiness must be from 0 to 1, and a fireball&apos;s size from 1/16 to 1.</source>
        <translation>Die Freude muss zwischen 0 und 1 liegen, die Größe eines Feuerballs zwischen 1/16 und 1.</translation>
    </message>
    <message>
        <source>One cell must stay free for the player.</source>
        <translation>Eine Zelle muss für die Spielfigur frei bleiben.</translation>
    </message>
    <message>
        <source>This level must last %1 to %2 s.</source>
        <translation>Dieses Level muss %1 bis %2 s dauern.</translation>
    </message>
    <message>
        <source>Avoiding</source>
        <translation>Vermeiden</translation>
    </message>
    <message>
        <source>Competing</source>
        <translation>Konkurrenz</translation>
    </message>
    <message>
        <source>Compromising</source>
        <translation>Kompromiss</translation>
    </message>
    <message>
        <source>Collaborating</source>
        <translation>Zusammenarbeit</translation>
    </message>
    <message>
        <source>Very sad</source>
        <translation>Sehr traurig</translation>
    </message>
    <message>
        <source>Sad</source>
        <translation>Traurig</translation>
    </message>
    <message>
        <source>Serious</source>
        <translation>Ernst</translation>
    </message>
    <message>
        <source>Happy</source>
        <translation>Fröhlich</translation>
    </message>
    <message>
        <source>Adaptive levels</source>
        <translation>Adaptive Level</translation>
    </message>
    <message>
        <source>Random levels</source>
        <translation>Zufällige Level</translation>
    </message>
    <message>
        <source>cannot be played. %1</source>
        <translation>ist nicht spielbar. %1</translation>
    </message>
    <message>
        <source>stands twice</source>
        <translation>kommt zweimal vor</translation>
    </message>
    <message>
        <source>has more entries than the level has fireballs</source>
        <translation>hat mehr Einträge, als das Level Feuerbälle hat</translation>
    </message>
    <message>
        <source>has more than %1 entries</source>
        <translation>hat mehr als %1 Einträge</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptiv</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>Probe before</source>
        <translation>Test vorher</translation>
    </message>
    <message>
        <source>Probe after</source>
        <translation>Test nachher</translation>
    </message>
    <message>
        <source>Too few to say</source>
        <translation>Zu wenige Daten</translation>
    </message>
    <message>
        <source>It takes two finished players in each condition, who differ.</source>
        <translation>Je Bedingung müssen zwei Spieler fertig sein, die sich unterscheiden.</translation>
    </message>
    <message>
        <source>No, the opposite</source>
        <translation>Nein, im Gegenteil</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Aimed for</source>
        <translation>Angestrebt</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Erreicht</translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Gesicht</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Probe gain</source>
        <translation>Testzuwachs</translation>
    </message>
    <message>
        <source>More cooperation in adaptive levels?</source>
        <translation>Mehr Kooperation in adaptiven Leveln?</translation>
    </message>
    <message>
        <source>In the last three: %1 against random ones (95 %: %2). They may just be easier.</source>
        <translation>In den letzten drei: %1 gegenüber zufälligen (95 %: %2). Vielleicht sind sie nur leichter.</translation>
    </message>
    <message>
        <source>Did adaptive levels teach more?</source>
        <translation>Lehrten adaptive Level mehr?</translation>
    </message>
    <message>
        <source>Gain on the probe: %1 against random ones (95 %: %2).</source>
        <translation>Zuwachs im Testlevel: %1 gegenüber zufälligen (95 %: %2).</translation>
    </message>
    <message>
        <source>How far off are the predictions?</source>
        <translation>Wie weit liegen Prognosen daneben?</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Um %1</translation>
    </message>
    <message>
        <source>They begin with the second level.</source>
        <translation>Sie beginnen mit dem zweiten Level.</translation>
    </message>
    <message>
        <source>Cooperation</source>
        <translation>Kooperation</translation>
    </message>
    <message>
        <source>predicted</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>Showed</source>
        <translation>Gezeigt</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Tode</translation>
    </message>
    <message>
        <source>log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>trace</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Mean cooperation, with its 95 % interval over players</source>
        <translation>Mittlere Kooperation, mit 95-%-Intervall über die Spieler</translation>
    </message>
    <message>
        <source>The game follows Grappiolo, Cheong, Togelius, Khaled and Yannakakis (2011).</source>
        <translation>Das Spiel folgt Grappiolo, Cheong, Togelius, Khaled und Yannakakis (2011).</translation>
    </message>
    <message>
        <source>Sharing game</source>
        <translation>Teilen-Spiel</translation>
    </message>
    <message>
        <source>Campaigns</source>
        <translation>Kampagnen</translation>
    </message>
    <message>
        <source>it has no campaign.</source>
        <translation>er hat keine Kampagne.</translation>
    </message>
    <message>
        <source>Bring the fireballs to the red and the blue figures, and collect happy faces.

Click where you want to go, or walk with the arrow keys and stop there.</source>
        <translation>Bring die Feuerbälle zu den roten und den blauen Figuren und sammle fröhliche Gesichter.

Klick dorthin, wo du hinwillst, oder geh mit den Pfeiltasten und bleib dort stehen.</translation>
    </message>
    <message>
        <source>Play a campaign</source>
        <translation>Kampagne spielen</translation>
    </message>
    <message>
        <source>Adaptive or random</source>
        <translation>Adaptiv oder zufällig</translation>
    </message>
    <message>
        <source>You will play a friendly game about sharing, for about ten minutes. A child needs the consent of a parent or guardian as well.</source>
        <translation>Du spielst etwa zehn Minuten lang ein freundliches Spiel über das Teilen. Ein Kind braucht auch die Einwilligung eines Elternteils oder einer sorgeberechtigten Person.</translation>
    </message>
    <message>
        <source>must be a whole number of 0 or more, written without a point</source>
        <translation>muss eine ganze Zahl ab 0 sein, ohne Punkt geschrieben</translation>
    </message>
    <message>
        <source>%1.%2</source>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>holds more than %1 values</source>
        <translation>enthält mehr als %1 Werte</translation>
    </message>
    <message>
        <source>has more than %1 columns</source>
        <translation>hat mehr als %1 Spalten</translation>
    </message>
    <message>
        <source>has more than %1 lines</source>
        <translation>hat mehr als %1 Zeilen</translation>
    </message>
    <message>
        <source>is damaged: its %1 is longer than it says</source>
        <translation>ist beschädigt: %1 darin ist länger als angegeben</translation>
    </message>
    <message>
        <source>holds a run that cannot be read, and may be a person&apos;s. Choose another folder.</source>
        <translation>enthält einen Durchlauf, der nicht lesbar ist und von einer Person stammen könnte. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>a race has at most %1 steps</source>
        <translation>ein Rennen hat höchstens %1 Schritte</translation>
    </message>
    <message>
        <source>No clear evidence</source>
        <translation>Kein klarer Beleg</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % bis</translation>
    </message>
    <message>
        <source>names no video, as the other rows do. Is it a row of totals?</source>
        <translation>nennt anders als die übrigen Zeilen kein Video. Ist es eine Summenzeile?</translation>
    </message>
    <message>
        <source>there are more than %1 traces</source>
        <translation>es gibt mehr als %1 Verläufe</translation>
    </message>
    <message>
        <source>would be larger than the limit of %1 MiB. Take a level out</source>
        <translation>wäre größer als die Grenze von %1 MiB. Nehmen Sie ein Level heraus</translation>
    </message>
    <message>
        <source>must be a time such as 2026-03-01T14:05:09Z</source>
        <translation>muss eine Zeitangabe wie 2026-03-01T14:05:09Z sein</translation>
    </message>
    <message>
        <source>there are too few beds and pieces of music, so %1 of the %2 rooms got the longest of the other sounds, such as %3. These may not loop well.</source>
        <translation>es gibt zu wenige Atmos und Musikstücke, daher haben %1 der %2 Räume die längsten der übrigen Klänge bekommen, etwa %3. Diese laufen als Schleife vielleicht schlecht.</translation>
    </message>
    <message>
        <source>gives the wrong result for a known input on this machine</source>
        <translation>liefert auf diesem Rechner für eine bekannte Eingabe ein falsches Ergebnis</translation>
    </message>
    <message>
        <source>what came has the wrong SHA-256 checksum</source>
        <translation>die empfangenen Daten haben eine falsche SHA-256-Prüfsumme</translation>
    </message>
    <message>
        <source>the server does not answer</source>
        <translation>der Server antwortet nicht</translation>
    </message>
    <message>
        <source>the server answered with HTTP status %1</source>
        <translation>der Server antwortete mit HTTP-Status %1</translation>
    </message>
    <message>
        <source>the connection broke off after %1 of %2 bytes</source>
        <translation>die Verbindung brach nach %1 von %2 Bytes ab</translation>
    </message>
    <message>
        <source>HF_HUB_OFFLINE is set</source>
        <translation>HF_HUB_OFFLINE ist gesetzt</translation>
    </message>
    <message>
        <source>%1 could not be downloaded from %2: %3</source>
        <translation>%1 konnte nicht von %2 heruntergeladen werden: %3</translation>
    </message>
    <message>
        <source>is damaged: it has %1 bytes, and should have %2</source>
        <translation>ist beschädigt: Die Datei hat %1 statt %2 Bytes</translation>
    </message>
    <message>
        <source>is damaged: its SHA-256 checksum is wrong</source>
        <translation>ist beschädigt: Die SHA-256-Prüfsumme stimmt nicht</translation>
    </message>
    <message>
        <source>this Frisson lacks OpenVINO, which runs the models (%1)</source>
        <translation>diesem Frisson fehlt OpenVINO, das die Modelle ausführt (%1)</translation>
    </message>
    <message>
        <source>cannot be loaded: %1</source>
        <translation>kann nicht geladen werden: %1</translation>
    </message>
    <message>
        <source>heard: %1</source>
        <translation>gehört: %1</translation>
    </message>
    <message>
        <source>named: %1</source>
        <translation>benannt: %1</translation>
    </message>
    <message>
        <source>a score that was set makes no sense</source>
        <translation>ein festgelegter Wert ergibt keinen Sinn</translation>
    </message>
    <message>
        <source>no folder of models was given</source>
        <translation>es wurde kein Modellordner angegeben</translation>
    </message>
    <message>
        <source>Sounds are not recognised, and names count only by their words: %1. To add it, build Frisson with ./run, or install its package.</source>
        <translation>Klänge werden nicht erkannt, und Namen zählen nur nach ihren Wörtern: %1. Bauen Sie Frisson dazu mit ./run, oder installieren Sie sein Paket.</translation>
    </message>
    <message>
        <source>Without %1, sounds are not recognised.</source>
        <translation>Ohne %1 werden Klänge nicht erkannt.</translation>
    </message>
    <message>
        <source>Without %1, names and searches count only by their words, not by their meaning.</source>
        <translation>Ohne %1 zählen Namen und Suchen nur nach ihren Wörtern, nicht nach ihrer Bedeutung.</translation>
    </message>
    <message>
        <source>%1 %2. To get it, run &quot;frisson models fetch&quot;, or put the file there.</source>
        <translation>%1 %2. Führen Sie „frisson models fetch“ aus, oder legen Sie die Datei dort ab.</translation>
    </message>
    <message>
        <source>does not fit %1-wal, which another copy has left beside it. Move that away</source>
        <translation>passt nicht zu %1-wal, das eine andere Kopie daneben hinterlassen hat. Verschieben Sie diese Datei</translation>
    </message>
    <message>
        <source>%1 is in another encoding than Windows-1252, and the file is not all UTF-8. Save it as UTF-8</source>
        <translation>%1 hat eine andere Kodierung als Windows-1252, und die Datei ist nicht durchgehend UTF-8. Speichern Sie sie als UTF-8</translation>
    </message>
    <message>
        <source>is marked as %1, but holds bytes of another encoding. Save it as UTF-8</source>
        <translation>ist als %1 gekennzeichnet, enthält aber Bytes einer anderen Kodierung. Speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>is also an input, and is left as it is. %1</source>
        <translation>ist auch eine Eingabe und bleibt unverändert. %1</translation>
    </message>
    <message>
        <source>belongs to a study or a library, and is left as it is. %1</source>
        <translation>gehört zu einer Studie oder Bibliothek und bleibt unverändert. %1</translation>
    </message>
    <message>
        <source>has been edited, or is not an earlier output of Frisson&apos;s, and is left as it is. %1</source>
        <translation>wurde bearbeitet oder ist keine frühere Ausgabe von Frisson und bleibt unverändert. %1</translation>
    </message>
    <message>
        <source>the rule cannot reach the frame: room %1 asks for %2, and the nearest curve has %3. Tension starts at 0, and from room to room rises by at most %4 and falls by at most %5</source>
        <translation>die Regel kann die Vorgabe nicht erreichen: Raum %1 verlangt %2, die nächste Kurve hat %3. Die Spannung beginnt bei 0, steigt von Raum zu Raum um höchstens %4 und fällt um höchstens %5</translation>
    </message>
    <message>
        <source>holds an E4&apos;s temperatures in °C. Its skin conductance is in EDA.csv</source>
        <translation>enthält die Temperaturen eines E4 in °C. Seine Hautleitfähigkeit steht in EDA.csv</translation>
    </message>
    <message>
        <source>%1 is in volts, and only the amplifier&apos;s gain makes microsiemens of those. Export it in µS</source>
        <translation>%1 ist in Volt, und nur mit dem Verstärkungsfaktor werden daraus Mikrosiemens. Exportieren Sie in µS</translation>
    </message>
    <message>
        <source>%1 is in no unit of skin conductance that Frisson knows, such as µS or kΩ</source>
        <translation>%1 hat keine Einheit der Hautleitfähigkeit, die Frisson kennt, etwa µS oder kΩ</translation>
    </message>
    <message>
        <source>nothing says that the column %1 is skin conductance. If it is, name it sc_uS</source>
        <translation>nichts weist die Spalte %1 als Hautleitfähigkeit aus. Falls sie es ist, nennen Sie sie sc_uS</translation>
    </message>
    <message>
        <source>nothing says that the column %1 is a time. If it is, name it time_s or time_ms</source>
        <translation>nichts weist die Spalte %1 als Zeit aus. Falls sie es ist, nennen Sie sie time_s oder time_ms</translation>
    </message>
    <message>
        <source>the clock starts again here. Split the file at this line, and import each part</source>
        <translation>die Uhr beginnt hier von vorn. Teilen Sie die Datei an dieser Zeile, und importieren Sie jeden Teil</translation>
    </message>
    <message>
        <source>holds no sound file that can be read</source>
        <translation>enthält keine lesbare Audiodatei</translation>
    </message>
    <message>
        <source>%1: answers about treated sounds, which count only where perceptual features are evaluated: %2</source>
        <translation>%1: Antworten zu bearbeiteten Klängen, die nur bei der Auswertung der Wahrnehmungsmerkmale zählen: %2</translation>
    </message>
    <message>
        <source>is cut short, so only its first part is heard</source>
        <translation>ist abgeschnitten, sodass nur der erste Teil zu hören ist</translation>
    </message>
    <message>
        <source>is damaged in places, which are skipped</source>
        <translation>ist stellenweise beschädigt; diese Stellen werden übersprungen</translation>
    </message>
    <message>
        <source>has more than %1 channels</source>
        <translation>hat mehr als %1 Kanäle</translation>
    </message>
    <message>
        <source>The participant failed an attention check.</source>
        <translation>Die Person hat einen Aufmerksamkeitstest verfehlt.</translation>
    </message>
    <message>
        <source>Beside it is a 95 % interval over participants. Below it is what the same signal gives by chance: its own steps, moved to other times. That keeps a drift, and the growth of a feature with its window&apos;s length.</source>
        <translation>Daneben steht ein 95-%-Intervall über die Teilnehmenden. Darunter steht, was dasselbe Signal durch Zufall ergibt: seine eigenen Schritte, zeitlich verschoben. So bleiben eine Drift und das Wachsen eines Merkmals mit der Fensterlänge erhalten.</translation>
    </message>
    <message>
        <source>The mean over levels not yet seen (%1). The best simple guess is off by %2.</source>
        <translation>Das Mittel über noch nicht gesehene Level (%1). Die beste einfache Schätzung liegt um %2 daneben.</translation>
    </message>
    <message>
        <source>By chance</source>
        <translation>Durch Zufall</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Verarbeitung</translation>
    </message>
    <message>
        <source>The same beyond chance (Fleiss&apos;s kappa)</source>
        <translation>Dasselbe über den Zufall hinaus (Fleiss’ Kappa)</translation>
    </message>
    <message>
        <source>Each trace of a run is rescaled</source>
        <translation>Jeder Verlauf eines Durchlaufs wird skaliert</translation>
    </message>
    <message>
        <source>from 0 to 1</source>
        <translation>von 0 bis 1</translation>
    </message>
    <message>
        <source>Trials that count, but were broken off and resumed: %1. Those that ran with no sound device: %2.</source>
        <translation>Durchgänge, die zählen, aber abgebrochen und fortgesetzt wurden: %1. Ohne Audiogerät liefen: %2.</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>Correlation %1 (95 %: %2), and %3 by chance. Corrected for the three questions, p is %4. Pairs: %5, people: %6.</source>
        <translation>Korrelation %1 (95 %: %2), durch Zufall %3. Für die drei Fragen korrigiert ist p %4. Paare: %5, Personen: %6.</translation>
    </message>
    <message>
        <source>Correlations that pass the corrected test at 0.05: %1 of %2.</source>
        <translation>Korrelationen, die den korrigierten Test bei 0,05 bestehen: %1 von %2.</translation>
    </message>
    <message>
        <source>%1. What was deleted may still be in the file, and is wiped when the study is next opened</source>
        <translation>%1. Gelöschtes kann noch in der Datei stehen und wird beim nächsten Öffnen der Studie getilgt</translation>
    </message>
    <message>
        <source>has no header, and its first column is no time, as it goes up and down. A table needs the columns time_s and value</source>
        <translation>hat keine Kopfzeile, und die erste Spalte ist keine Zeit, da sie steigt und fällt. Eine Tabelle braucht die Spalten time_s und value</translation>
    </message>
    <message>
        <source>has several traces for one participant and session, which differ in the column %1. Put that into the column session</source>
        <translation>hat mehrere Verläufe für eine Person und Sitzung, die sich in der Spalte %1 unterscheiden. Tragen Sie das in die Spalte session ein</translation>
    </message>
    <message>
        <source>the column %1 was taken for the session</source>
        <translation>die Spalte %1 wurde als Sitzung gelesen</translation>
    </message>
    <message>
        <source>the column %1 was taken for the participant</source>
        <translation>die Spalte %1 wurde als Person gelesen</translation>
    </message>
    <message>
        <source>columns that were not read: %1</source>
        <translation>nicht gelesene Spalten: %1</translation>
    </message>
    <message>
        <source>raw values</source>
        <translation>Rohwerte</translation>
    </message>
    <message>
        <source>z-scores</source>
        <translation>z-Werte</translation>
    </message>
    <message>
        <source>%1, sampled at %2 Hz</source>
        <translation>%1, abgetastet mit %2 Hz</translation>
    </message>
    <message>
        <source>%1, averaged at %2 Hz</source>
        <translation>%1, gemittelt mit %2 Hz</translation>
    </message>
    <message>
        <source>%1, %2 s earlier</source>
        <translation>%1, %2 s früher</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 is not the video of the rows above</source>
        <translation>%1 ist nicht das Video der Zeilen darüber</translation>
    </message>
    <message>
        <source>Of the three p-values, report the last. Up to 0.05 its cell is shaded and marked *, and up to 0.01 **. The first is a binomial test against 0 (Lopes, 2017), which treats every pair as independent and so gives false positives. The second is a permutation test against chance, clustered by participant. The last corrects the second for multiple comparisons: the three questions at the top as one family, and all other cells as another.</source>
        <translation>Berichten Sie von den drei p-Werten den letzten. Bis 0,05 ist die Zelle hinterlegt und mit * markiert, bis 0,01 mit **. Der erste ist ein Binomialtest gegen 0 (Lopes, 2017), der jedes Paar als unabhängig behandelt und daher falsch positive Ergebnisse liefert. Der zweite ist ein Permutationstest gegen den Zufall, geclustert nach Teilnehmenden. Der letzte korrigiert den zweiten für multiples Testen: die drei Fragen oben als eine Familie und alle übrigen Zellen als eine weitere.</translation>
    </message>
    <message>
        <source>Did ratings rise with skin conductance responses?</source>
        <translation>Stiegen die Bewertungen mit den Hautleitwertreaktionen?</translation>
    </message>
    <message>
        <source>holds no picture that can be decoded</source>
        <translation>enthält kein Bild, das sich dekodieren lässt</translation>
    </message>
    <message>
        <source>holds no run and no race</source>
        <translation>enthält weder einen Durchlauf noch ein Rennen</translation>
    </message>
    <message>
        <source>is damaged or cut short at byte %1</source>
        <translation>ist bei Byte %1 beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>has the same content as %1</source>
        <translation>hat denselben Inhalt wie %1</translation>
    </message>
    <message>
        <source>%1. It was not added.</source>
        <translation>%1. Die Datei wurde nicht hinzugefügt.</translation>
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
        <translation>die Uhr springt bei %1 s, wo die Aufnahme angehalten und fortgesetzt wurde. Spätere Zeiten lassen die Pause aus</translation>
    </message>
    <message>
        <source>%1. Its markers were left out</source>
        <translation>%1. Die Marker wurden ausgelassen</translation>
    </message>
    <message>
        <source>the header of BIOPAC&apos;s text export is incomplete here</source>
        <translation>der Kopf des BIOPAC-Textexports ist hier unvollständig</translation>
    </message>
    <message>
        <source>the clock jumps to %1 s, where the sample rate gives %2 s</source>
        <translation>die Uhr springt auf %1 s, wo die Abtastrate %2 s ergibt</translation>
    </message>
    <message>
        <source>the channel %1 was left out, as its minimum equals its maximum</source>
        <translation>der Kanal %1 wurde ausgelassen, da sein Minimum gleich seinem Maximum ist</translation>
    </message>
    <message>
        <source>should hold %1 data records, and holds %2. Those were read</source>
        <translation>sollte %1 Datenblöcke enthalten, enthält aber %2. Diese wurden gelesen</translation>
    </message>
    <message>
        <source>data record %1: %2</source>
        <translation>Datenblock %1: %2</translation>
    </message>
    <message>
        <source>the channel %1 has no valid start or rate</source>
        <translation>der Kanal %1 hat keinen gültigen Beginn oder keine gültige Rate</translation>
    </message>
    <message>
        <source>is a damaged Avro file: %1</source>
        <translation>ist eine beschädigte Avro-Datei: %1</translation>
    </message>
    <message>
        <source>is an Avro file, but not from an EmbracePlus</source>
        <translation>ist eine Avro-Datei, aber nicht von einem EmbracePlus</translation>
    </message>
    <message>
        <source>is an EmotiBit&apos;s raw file. Run EmotiBit&apos;s DataParser on it, and use the files that it writes</source>
        <translation>ist die Rohdatei eines EmotiBit. Verarbeiten Sie sie mit dem DataParser von EmotiBit, und verwenden Sie dessen Dateien</translation>
    </message>
    <message>
        <source>the clock jumps back by %1 s</source>
        <translation>die Uhr springt um %1 s zurück</translation>
    </message>
    <message>
        <source>%1. Sort the rows, or split the file at this line</source>
        <translation>%1. Sortieren Sie die Zeilen, oder teilen Sie die Datei an dieser Zeile</translation>
    </message>
    <message>
        <source>%1. The samples that overlap were dropped</source>
        <translation>%1. Die überlappenden Messwerte wurden verworfen</translation>
    </message>
    <message>
        <source>holds no channel with values</source>
        <translation>enthält keinen Kanal mit Werten</translation>
    </message>
    <message>
        <source>is no recording that Frisson knows. A table needs rows of values below a header such as time_s,ECG (mV)</source>
        <translation>ist keine Aufnahme, die Frisson kennt. Eine Tabelle braucht Zeilen mit Werten unter einer Kopfzeile wie time_s,ECG (mV)</translation>
    </message>
    <message>
        <source>has times that could be seconds, milliseconds or rows. Name their column time_s or time_ms</source>
        <translation>hat Zeiten, die Sekunden, Millisekunden oder Zeilen sein können. Nennen Sie die Spalte time_s oder time_ms</translation>
    </message>
    <message>
        <source>the column %1 holds text, and was left out</source>
        <translation>die Spalte %1 enthält Text und wurde ausgelassen</translation>
    </message>
    <message>
        <source>is damaged or cut short at byte %1, and was read up to there</source>
        <translation>ist bei Byte %1 beschädigt oder abgeschnitten und wurde bis dorthin gelesen</translation>
    </message>
    <message>
        <source>%1 after %2 s, and no clock offset explains it. The stream was left out</source>
        <translation>%1 nach %2 s, und kein Uhrversatz erklärt das. Der Stream wurde ausgelassen</translation>
    </message>
    <message>
        <source>its time stamps keep to no steady rate, so their jitter was not removed</source>
        <translation>seine Zeitstempel folgen keiner festen Rate, daher wurde ihr Jitter nicht entfernt</translation>
    </message>
    <message>
        <source>removing its jitter moved samples by up to %1 s. Its rate varies, or samples were lost</source>
        <translation>das Entfernen des Jitters hat Messwerte um bis zu %1 s verschoben. Die Rate schwankt, oder Messwerte gingen verloren</translation>
    </message>
    <message>
        <source>stream %1: %2</source>
        <translation>Stream %1: %2</translation>
    </message>
    <message>
        <source>its clock was reset, and the clock offsets have corrected that. Resets: %1</source>
        <translation>seine Uhr wurde neu gestellt, was anhand des Uhrversatzes korrigiert wurde. Anzahl: %1</translation>
    </message>
    <message>
        <source>it has no clock offsets, so it may not be in step with the others</source>
        <translation>er hat keine Angaben zum Uhrversatz und ist daher vielleicht nicht synchron mit den anderen</translation>
    </message>
    <message>
        <source>the channel %1 has a value every %2 s, and finding beats in it needs %3 a second</source>
        <translation>der Kanal %1 hat alle %2 s einen Wert; um darin Herzschläge zu finden, sind %3 pro Sekunde nötig</translation>
    </message>
    <message>
        <source>holds no files of an E4, an EmbracePlus or an EmotiBit</source>
        <translation>enthält keine Dateien eines E4, EmbracePlus oder EmotiBit</translation>
    </message>
    <message>
        <source>holds several recordings. Put each into a folder of its own</source>
        <translation>enthält mehrere Aufnahmen. Legen Sie jede in einen eigenen Ordner</translation>
    </message>
    <message>
        <source>there are no samples from %1 s to %2 s. They were lost, or the clock jumped. Gaps in all: %3</source>
        <translation>von %1 s bis %2 s gibt es keine Messwerte. Sie gingen verloren, oder die Uhr ist gesprungen. Lücken insgesamt: %3</translation>
    </message>
    <message>
        <source>has no channel %1. It has %2</source>
        <translation>hat keinen Kanal %1. Vorhanden sind %2</translation>
    </message>
    <message>
        <source>states no unit for %1</source>
        <translation>nennt keine Einheit für %1</translation>
    </message>
    <message>
        <source>the large values of %1 were rounded to seven digits</source>
        <translation>die großen Werte von %1 wurden auf sieben Stellen gerundet</translation>
    </message>
    <message>
        <source>has no channel whose name or unit is that of skin conductance. It has %1</source>
        <translation>hat keinen Kanal mit dem Namen oder der Einheit des Hautleitwerts. Vorhanden sind %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>It has more than %1 levels, which are too many to compare.</source>
        <translation>Er hat mehr als %1 Stufen, zu viele für einen Vergleich.</translation>
    </message>
    <message>
        <source>Participants whose traces are left out, as none of them moves: %1.</source>
        <translation>Teilnehmende, deren Verläufe nicht zählen, weil sich keiner davon bewegt: %1.</translation>
    </message>
    <message>
        <source>Traces that never move, but count here as their raters moved in other trials: %1.</source>
        <translation>Verläufe, die sich nie bewegen, aber hier zählen, weil die Person in anderen Durchgängen bewertet hat: %1.</translation>
    </message>
    <message>
        <source>has no column named file</source>
        <translation>hat keine Spalte namens file</translation>
    </message>
    <message>
        <source>has more cells than the header</source>
        <translation>hat mehr Zellen als die Kopfzeile</translation>
    </message>
    <message>
        <source>names no file</source>
        <translation>nennt keine Datei</translation>
    </message>
    <message>
        <source>lists no clips</source>
        <translation>führt keine Clips auf</translation>
    </message>
    <message>
        <source>has more than %1 factors. Every column is one, except file, name and scene</source>
        <translation>hat mehr als %1 Faktoren. Jede Spalte ist einer, außer file, name und scene</translation>
    </message>
    <message>
        <source>The clip %1 has no level of %2.</source>
        <translation>Der Clip %1 hat keine Stufe von %2.</translation>
    </message>
    <message>
        <source>The factors make more than %1 conditions.</source>
        <translation>Die Faktoren ergeben mehr als %1 Bedingungen.</translation>
    </message>
    <message>
        <source>The design has an empty cell: no clip has %1.</source>
        <translation>Der Versuchsplan hat eine leere Zelle: Kein Clip hat %1.</translation>
    </message>
    <message>
        <source>Each participant is to rate %1 clips with %2, but the study has only %3.</source>
        <translation>Jede Person soll %1 Clips mit %2 bewerten, aber die Studie hat nur %3.</translation>
    </message>
    <message>
        <source>a question has no text.</source>
        <translation>eine Frage hat keinen Text.</translation>
    </message>
    <message>
        <source>the range of %1 is empty.</source>
        <translation>der Bereich von %1 ist leer.</translation>
    </message>
    <message>
        <source>%1 needs 2 to %2 points, with whole numbers.</source>
        <translation>%1 braucht 2 bis %2 Stufen mit ganzen Zahlen.</translation>
    </message>
    <message>
        <source>%1 needs two labels, or one for each point.</source>
        <translation>%1 braucht zwei Beschriftungen oder eine für jede Stufe.</translation>
    </message>
    <message>
        <source>%1 needs two labels.</source>
        <translation>%1 braucht zwei Beschriftungen.</translation>
    </message>
    <message>
        <source>%1 has no answers to choose from.</source>
        <translation>%1 hat keine Antworten zur Auswahl.</translation>
    </message>
    <message>
        <source>Likert item</source>
        <translation>Likert-Item</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Schieberegler</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>One choice</source>
        <translation>Einfachauswahl</translation>
    </message>
    <message>
        <source>Several choices</source>
        <translation>Mehrfachauswahl</translation>
    </message>
    <message>
        <source>Free text</source>
        <translation>Freitext</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Gar nicht</translation>
    </message>
    <message>
        <source>Very much</source>
        <translation>Sehr</translation>
    </message>
    <message>
        <source>the items of the scale %1 have different ranges.</source>
        <translation>die Items der Skala %1 haben verschiedene Bereiche.</translation>
    </message>
    <message>
        <source>Please answer this one.</source>
        <translation>Bitte diese Frage beantworten.</translation>
    </message>
    <message>
        <source>Please shorten this answer.</source>
        <translation>Bitte diese Antwort kürzen.</translation>
    </message>
    <message>
        <source>Please give a number from %1 to %2.</source>
        <translation>Bitte eine Zahl von %1 bis %2 angeben.</translation>
    </message>
    <message>
        <source>Please choose among these answers.</source>
        <translation>Bitte aus diesen Antworten wählen.</translation>
    </message>
    <message>
        <source>The study has no steps.</source>
        <translation>Die Studie hat keine Schritte.</translation>
    </message>
    <message>
        <source>Not shown</source>
        <translation>Nicht belegt</translation>
    </message>
    <message>
        <source>Too little data</source>
        <translation>Zu wenige Daten</translation>
    </message>
    <message>
        <source>Did it matter: %1?</source>
        <translation>Machte es einen Unterschied: %1?</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Difference [95 %]</source>
        <translation>Differenz [95 %]</translation>
    </message>
    <message>
        <source>Cohen&apos;s d [95 %]</source>
        <translation>Cohens d [95 %]</translation>
    </message>
    <message>
        <source>Corrected p</source>
        <translation>Korrigiertes p</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>The mean trace of each condition</source>
        <translation>Der mittlere Verlauf jeder Bedingung</translation>
    </message>
    <message>
        <source>The effect size of each contrast</source>
        <translation>Die Effektstärke jedes Kontrasts</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>The folder comparisons has these figures in white, as PDF and SVG.</source>
        <translation>Der Ordner comparisons enthält diese Abbildungen auf Weiß, als PDF und SVG.</translation>
    </message>
    <message>
        <source>These correlations are not tested against each other: that one cell is shaded and its neighbour is not shows no difference.</source>
        <translation>Diese Korrelationen werden nicht gegeneinander getestet: Dass eine Zelle hinterlegt ist und die daneben nicht, belegt keinen Unterschied.</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importiert</translation>
    </message>
    <message>
        <source>its two dimensions have the same name.</source>
        <translation>seine beiden Dimensionen haben denselben Namen.</translation>
    </message>
    <message>
        <source>Rate one video</source>
        <translation>Ein Video bewerten</translation>
    </message>
    <message>
        <source>Attention check</source>
        <translation>Aufmerksamkeit</translation>
    </message>
    <message>
        <source>Everyone rates the same video.</source>
        <translation>Alle bewerten dasselbe Video.</translation>
    </message>
    <message>
        <source>They rate a clip that does not count.</source>
        <translation>Die Person bewertet einen Clip, der nicht zählt.</translation>
    </message>
    <message>
        <source>They follow a brightness or a pitch for 30 seconds, and are scored against the true curve.</source>
        <translation>Sie folgen 30 Sekunden lang einer Helligkeit oder Tonhöhe und werden an der wahren Kurve gemessen.</translation>
    </message>
    <message>
        <source>Rate each clip</source>
        <translation>Jeden Clip bewerten</translation>
    </message>
    <message>
        <source>One trial for each clip. Steps that you add below it and mark as part of the trial are repeated with it.</source>
        <translation>Ein Durchgang je Clip. Schritte darunter, die als Teil des Durchgangs markiert sind, werden mit ihm wiederholt.</translation>
    </message>
    <message>
        <source>it has no clips yet.</source>
        <translation>er hat noch keine Clips.</translation>
    </message>
    <message>
        <source>an earlier step rates the clips on the same dimension.</source>
        <translation>ein früherer Schritt bewertet die Clips auf derselben Dimension.</translation>
    </message>
    <message>
        <source>The four-way question, on pairs that are dealt so that every sound is heard equally often.</source>
        <translation>Die Frage mit vier Antworten, zu Paaren, die so verteilt sind, dass jeder Klang gleich oft gehört wird.</translation>
    </message>
    <message>
        <source>They are never told which sounds they get. The view and the brightness are those of Play Settings in Levels.</source>
        <translation>Die Person erfährt nie, welche Klänge sie erhält. Sicht und Helligkeit folgen den Spieleinstellungen unter Level.</translation>
    </message>
    <message>
        <source>They rate the video of their last run. The report compares the first trace of a run with its tension.</source>
        <translation>Die Person bewertet das Video ihres letzten Durchlaufs. Der Bericht vergleicht den ersten Verlauf eines Durchlaufs mit dessen Spannung.</translation>
    </message>
    <message>
        <source>Its levels one after another. If it adapts, each frame follows the log of the run before.</source>
        <translation>Ihre Level nacheinander. Passt sie sich an, folgt jede Vorgabe dem Log des vorigen Durchlaufs.</translation>
    </message>
    <message>
        <source>Nothing is stored of anyone who declines.</source>
        <translation>Von Personen, die ablehnen, wird nichts gespeichert.</translation>
    </message>
    <message>
        <source>A page to read.</source>
        <translation>Eine Seite zum Lesen.</translation>
    </message>
    <message>
        <source>Likert items with the same points and labels are shown together, as a grid.</source>
        <translation>Likert-Items mit denselben Stufen und Beschriftungen erscheinen zusammen als Matrix.</translation>
    </message>
    <message>
        <source>They can go on once the time has passed.</source>
        <translation>Nach Ablauf der Zeit kann die Person weitermachen.</translation>
    </message>
    <message>
        <source>The wristband&apos;s signal is shown before it and judged during it, and a poor one can be mended and tried again.</source>
        <translation>Das Signal des Armbands wird vorher gezeigt und währenddessen beurteilt. Ein schlechtes lässt sich verbessern und erneut messen.</translation>
    </message>
    <message>
        <source>Ten levels, with a fixed probe before and after. They are never told which levels they get. For another goal or your own levels, save a design in Sharing and choose it here.</source>
        <translation>Zehn Level, mit einem festen Testlevel davor und danach. Die Person erfährt nie, welche Level sie erhält. Für ein anderes Ziel oder eigene Level speichern Sie unter Teilen einen Entwurf und wählen ihn hier.</translation>
    </message>
    <message>
        <source>is not a kind of step</source>
        <translation>ist keine Art von Schritt</translation>
    </message>
    <message>
        <source>is not a set of named texts</source>
        <translation>ist keine Menge benannter Texte</translation>
    </message>
    <message>
        <source>That does not belong to this step.</source>
        <translation>Das gehört nicht zu diesem Schritt.</translation>
    </message>
    <message>
        <source>Every box must be ticked to take part.</source>
        <translation>Für die Teilnahme muss jedes Kästchen angekreuzt sein.</translation>
    </message>
    <message>
        <source>This step is not over yet.</source>
        <translation>Dieser Schritt ist noch nicht zu Ende.</translation>
    </message>
    <message>
        <source>Some participants share a number, and so had the same group and the same order.</source>
        <translation>Einige Teilnehmende haben dieselbe Nummer und hatten daher dieselbe Gruppe und Reihenfolge.</translation>
    </message>
    <message>
        <source>You will watch some videos, and show how they make you feel.</source>
        <translation>Sie sehen einige Videos und zeigen, was Sie dabei fühlen.</translation>
    </message>
    <message>
        <source>You will watch some videos. While each one plays, keep showing how you feel, and answer every change as soon as you notice it. There are no right or wrong answers.</source>
        <translation>Sie sehen einige Videos. Zeigen Sie währenddessen laufend, wie Sie sich fühlen, und reagieren Sie auf jede Änderung, sobald Sie sie bemerken. Es gibt keine richtigen oder falschen Antworten.</translation>
    </message>
    <message>
        <source>At most %1 conditions can be compared, and %2 is one more.</source>
        <translation>Höchstens %1 Bedingungen lassen sich vergleichen, und %2 ist eine zu viel.</translation>
    </message>
    <message>
        <source>The condition %1 has no data.</source>
        <translation>Die Bedingung %1 hat keine Daten.</translation>
    </message>
    <message>
        <source>A comparison needs data in two conditions.</source>
        <translation>Ein Vergleich braucht Daten in zwei Bedingungen.</translation>
    </message>
    <message>
        <source>The condition %1 has no traces.</source>
        <translation>Die Bedingung %1 hat keine Verläufe.</translation>
    </message>
    <message>
        <source>The condition %1 has no values of %2.</source>
        <translation>Die Bedingung %1 hat keine Werte für %2.</translation>
    </message>
    <message>
        <source>%1 and %2 have too few participants for a test. It needs two in both, or three in all.</source>
        <translation>%1 und %2 haben zu wenige Teilnehmende für einen Test. Nötig sind zwei in beiden oder drei insgesamt.</translation>
    </message>
    <message>
        <source>%1 was not tested between %2 and %3, as the difference is the same for every participant.</source>
        <translation>%1 wurde zwischen %2 und %3 nicht getestet, da der Unterschied bei allen Teilnehmenden gleich ist.</translation>
    </message>
    <message>
        <source>Clips that were rated in only one of %1 and %2: %3 of %4</source>
        <translation>Clips, die nur in einer der Bedingungen %1 und %2 bewertet wurden: %3 von %4</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>from %1 to %2 s</source>
        <translation>von %1 bis %2 s</translation>
    </message>
    <message>
        <source>Ratings were higher in %1 than in %2 in a cluster %3 (mass = %4, %5).</source>
        <translation>Die Bewertungen waren in einem Cluster %3 bei %1 höher als bei %2 (Masse = %4; %5).</translation>
    </message>
    <message>
        <source>With one clip, this does not generalise to other clips.</source>
        <translation>Mit nur einem Clip lässt sich das nicht auf andere Clips verallgemeinern.</translation>
    </message>
    <message>
        <source>With one clip in each condition, this does not generalise to other clips.</source>
        <translation>Mit einem Clip je Bedingung lässt sich das nicht auf andere Clips verallgemeinern.</translation>
    </message>
    <message>
        <source>Of %1 participants, %2 were in both conditions.</source>
        <translation>Von %1 Teilnehmenden waren %2 in beiden Bedingungen.</translation>
    </message>
    <message>
        <source>Condition varied within participants (N = %1).</source>
        <translation>Die Bedingung variierte innerhalb der Teilnehmenden (N = %1).</translation>
    </message>
    <message>
        <source>Condition varied between participants (n = %1 and %2).</source>
        <translation>Die Bedingung variierte zwischen den Teilnehmenden (n = %1 und %2).</translation>
    </message>
    <message>
        <source>Of %1 clips, %2 appeared in both conditions.</source>
        <translation>Von %1 Clips kamen %2 in beiden Bedingungen vor.</translation>
    </message>
    <message>
        <source>Each participant rated clips of their own.</source>
        <translation>Alle Teilnehmenden bewerteten jeweils eigene Clips.</translation>
    </message>
    <message>
        <source>Each of %1 clips appeared in both conditions.</source>
        <translation>Jeder der %1 Clips kam in beiden Bedingungen vor.</translation>
    </message>
    <message>
        <source>The conditions had different clips (%1 and %2).</source>
        <translation>Die Bedingungen hatten verschiedene Clips (%1 und %2).</translation>
    </message>
    <message>
        <source>Conditions were compared by paired t-tests on the participants&apos; means.</source>
        <translation>Die Bedingungen wurden mit gepaarten t-Tests über die Mittelwerte der Teilnehmenden verglichen.</translation>
    </message>
    <message>
        <source>Conditions were compared by Welch&apos;s t-tests on the participants&apos; means.</source>
        <translation>Die Bedingungen wurden mit Welch-t-Tests über die Mittelwerte der Teilnehmenden verglichen.</translation>
    </message>
    <message>
        <source>Conditions were compared by t-tests for partially overlapping samples (Derrick et al., 2017) on the participants&apos; means.</source>
        <translation>Die Bedingungen wurden mit t-Tests für teilweise überlappende Stichproben (Derrick et al., 2017) über die Mittelwerte der Teilnehmenden verglichen.</translation>
    </message>
    <message>
        <source>Conditions were compared by Student&apos;s t-tests on the participants&apos; means.</source>
        <translation>Die Bedingungen wurden mit Student-t-Tests über die Mittelwerte der Teilnehmenden verglichen.</translation>
    </message>
    <message>
        <source>Each pair of conditions was compared by a linear mixed model, fitted by REML, with random intercepts for participants, for clips, and for their interactions with condition and with each other where the design could separate them. Degrees of freedom were Satterthwaite&apos;s, and at most the number of participants or clips minus two where those were nested in condition.</source>
        <translation>Jedes Paar von Bedingungen wurde mit einem linearen gemischten Modell (REML) verglichen, mit zufälligen Achsenabschnitten für Teilnehmende, für Clips und für deren Interaktionen mit der Bedingung und miteinander, soweit das Design sie trennen konnte. Die Freiheitsgrade wurden nach Satterthwaite bestimmt und betrugen höchstens die Zahl der Teilnehmenden oder Clips minus zwei, wo diese in der Bedingung geschachtelt waren.</translation>
    </message>
    <message>
        <source>Traces were sampled at %1 Hz and summarised by their mean, peak, amplitude (range), least-squares slope per minute and changes per minute.</source>
        <translation>Die Verläufe wurden mit %1 Hz abgetastet und durch Mittelwert, Maximum, Amplitude (Spannweite), Regressionssteigung pro Minute und Änderungen pro Minute zusammengefasst.</translation>
    </message>
    <message>
        <source>All traces of a participant were first scaled together from 0 to 1, which keeps differences in level between conditions.</source>
        <translation>Alle Verläufe einer Person wurden zuvor gemeinsam auf 0 bis 1 skaliert, was Niveauunterschiede zwischen Bedingungen erhält.</translation>
    </message>
    <message>
        <source>They were not normalised.</source>
        <translation>Sie wurden nicht normalisiert.</translation>
    </message>
    <message>
        <source>Time courses were compared by a cluster-based permutation test (Maris &amp; Oostenveld, 2007), in which adjacent samples with a two-sided p &lt; 0.05 formed a cluster whose mass was the sum of their t-values.</source>
        <translation>Die Zeitverläufe wurden mit einem clusterbasierten Permutationstest (Maris &amp; Oostenveld, 2007) verglichen, in dem benachbarte Zeitpunkte mit zweiseitigem p &lt; 0,05 einen Cluster bildeten, dessen Masse die Summe ihrer t-Werte war.</translation>
    </message>
    <message>
        <source>All %1 permutations were enumerated.</source>
        <translation>Alle %1 Permutationen wurden ausgewertet.</translation>
    </message>
    <message>
        <source>The test used %1 random permutations (seed %2).</source>
        <translation>Der Test verwendete %1 zufällige Permutationen (Seed %2).</translation>
    </message>
    <message>
        <source>Both participants and clips were permuted, and their variances were added as in min F′ (Clark, 1973).</source>
        <translation>Teilnehmende und Clips wurden permutiert und ihre Varianzen wie bei min F′ addiert (Clark, 1973).</translation>
    </message>
    <message>
        <source>Participants were the unit of permutation.</source>
        <translation>Permutiert wurde auf der Ebene der Teilnehmenden.</translation>
    </message>
    <message>
        <source>Each clip&apos;s mean trace was subtracted first.</source>
        <translation>Zuvor wurde der mittlere Verlauf jedes Clips abgezogen.</translation>
    </message>
    <message>
        <source>Cluster p-values were Bonferroni-corrected for the pairs of conditions.</source>
        <translation>Die p-Werte der Cluster wurden nach Bonferroni für die Paare von Bedingungen korrigiert.</translation>
    </message>
    <message>
        <source>Mean rating</source>
        <translation>Mittlere Bewertung</translation>
    </message>
    <message>
        <source>Peak rating</source>
        <translation>Höchste Bewertung</translation>
    </message>
    <message>
        <source>Rating amplitude</source>
        <translation>Amplitude der Bewertung</translation>
    </message>
    <message>
        <source>Rating slope</source>
        <translation>Steigung der Bewertung</translation>
    </message>
    <message>
        <source>Rate of rating changes</source>
        <translation>Änderungsrate der Bewertung</translation>
    </message>
    <message>
        <source>%1 [%2, %3]</source>
        <translation>%1 [%2; %3]</translation>
    </message>
    <message>
        <source>Yes. %1 was higher in %2 than in %3.</source>
        <translation>Ja. %1 war bei %2 höher als bei %3.</translation>
    </message>
    <message>
        <source>For a time. Ratings were higher in %1 than in %2 %3, but no overall measure differed clearly.</source>
        <translation>Zeitweise. Die Bewertungen waren %3 bei %1 höher als bei %2, aber kein Gesamtmaß unterschied sich deutlich.</translation>
    </message>
    <message>
        <source>Unclear. %1 was higher in %2 than in %3 for these clips, but it takes more clips to tell the condition from the choice of clips.</source>
        <translation>Unklar. %1 war für diese Clips bei %2 höher als bei %3, aber es braucht mehr Clips, um die Bedingung von der Auswahl der Clips zu trennen.</translation>
    </message>
    <message>
        <source>No clear difference was found. The intervals show how large one could still be.</source>
        <translation>Es wurde kein deutlicher Unterschied gefunden. Die Intervalle zeigen, wie groß einer noch sein könnte.</translation>
    </message>
    <message>
        <source>It cannot be tested yet.</source>
        <translation>Das lässt sich noch nicht testen.</translation>
    </message>
    <message>
        <source>%1 could not be tested between %2 (M = %3) and %4 (M = %5).</source>
        <translation>%1 konnte zwischen %2 (M = %3) und %4 (M = %5) nicht getestet werden.</translation>
    </message>
    <message>
        <source>difference = %1, t(%2) = %3, %4, corrected %5, d = %6</source>
        <translation>Differenz = %1; t(%2) = %3; %4; korrigiert %5; d = %6</translation>
    </message>
    <message>
        <source>%1 did not differ significantly between %2 (M = %3) and %4 (M = %5), %6.</source>
        <translation>%1 unterschied sich nicht signifikant zwischen %2 (M = %3) und %4 (M = %5); %6.</translation>
    </message>
    <message>
        <source>%1 was higher in %2 (M = %3) than in %4 (M = %5), %6.</source>
        <translation>%1 war bei %2 (M = %3) höher als bei %4 (M = %5); %6.</translation>
    </message>
    <message>
        <source>%1 was lower in %2 (M = %3) than in %4 (M = %5), %6.</source>
        <translation>%1 war bei %2 (M = %3) niedriger als bei %4 (M = %5); %6.</translation>
    </message>
    <message>
        <source>There were too few participants or clips to show when %1 and %2 differed (at best %3).</source>
        <translation>Es gab zu wenige Teilnehmende oder Clips, um zu zeigen, wann sich %1 und %2 unterschieden (bestenfalls %3).</translation>
    </message>
    <message>
        <source>The time courses of %1 and %2 had no significant cluster.</source>
        <translation>Die Zeitverläufe von %1 und %2 hatten keinen signifikanten Cluster.</translation>
    </message>
    <message>
        <source>The following holds for these clips only.</source>
        <translation>Das Folgende gilt nur für diese Clips.</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 und %2: %3</translation>
    </message>
    <message>
        <source>Effect sizes are Cohen&apos;s d, standardised by the pooled standard deviation of trials, and brackets give 95 % confidence intervals.</source>
        <translation>Effektstärken sind Cohens d, standardisiert an der gepoolten Standardabweichung der Durchgänge; eckige Klammern geben 95-%-Konfidenzintervalle an.</translation>
    </message>
    <message>
        <source>The p-values of the %1 contrasts were corrected by Holm&apos;s method.</source>
        <translation>Die p-Werte der %1 Kontraste wurden nach Holm korrigiert.</translation>
    </message>
    <message>
        <source>The analysis was run in Frisson %1.</source>
        <translation>Die Analyse wurde mit Frisson %1 durchgeführt.</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>nicht getestet</translation>
    </message>
    <message>
        <source>d [95 % CI]</source>
        <translation>d [95-%-KI]</translation>
    </message>
    <message>
        <source>“%1” minus “%2”</source>
        <translation>„%1“ minus „%2“</translation>
    </message>
    <message>
        <source>Effect size (Cohen&apos;s d)</source>
        <translation>Effektstärke (Cohens d)</translation>
    </message>
    <message>
        <source>Time in clip (s)</source>
        <translation>Zeit im Clip (s)</translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation>%1 (n = %2)</translation>
    </message>
    <message>
        <source>rating</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Mean %1 with 95 % interval, scaled by participant</source>
        <translation>%1: Mittel mit 95-%-Intervall, je Person skaliert</translation>
    </message>
    <message>
        <source>Mean %1 with 95 % interval</source>
        <translation>%1: Mittel mit 95-%-Intervall</translation>
    </message>
    <message>
        <source>%1 &gt; %2, %3</source>
        <translation>%1 &gt; %2; %3</translation>
    </message>
    <message>
        <source>%1 &gt; %2 for these clips only, %3</source>
        <translation>%1 &gt; %2 nur für diese Clips; %3</translation>
    </message>
    <message>
        <source>%1 and %2 were not compared over time. That needs two participants in both, or two in each.</source>
        <translation>%1 und %2 wurden nicht im Zeitverlauf verglichen. Dafür braucht es zwei Teilnehmende in beiden oder je zwei in jeder Bedingung.</translation>
    </message>
    <message>
        <source>Participants whose traces were left out, as a scale of their own cannot be compared from one condition alone: %1</source>
        <translation>Teilnehmende, deren Verläufe ausgelassen wurden, da sich eine eigene Skala mit nur einer Bedingung nicht vergleichen lässt: %1</translation>
    </message>
    <message>
        <source>Traces that were left out, as they have fewer than two samples: %1</source>
        <translation>Verläufe, die ausgelassen wurden, da sie weniger als zwei Werte haben: %1</translation>
    </message>
    <message>
        <source>Every trace runs from 0 to 1. If each was normalised by itself, differences in level are lost, so compare the raw ratings.</source>
        <translation>Jeder Verlauf reicht von 0 bis 1. Wurde jeder für sich normalisiert, sind Niveauunterschiede verloren; vergleichen Sie dann die Rohbewertungen.</translation>
    </message>
    <message>
        <source>The traces were compared as rated, because scaling each participant would erase a difference between groups. A bounded scale suits this design better.</source>
        <translation>Die Verläufe wurden unskaliert verglichen, da eine Skalierung je Person einen Unterschied zwischen Gruppen auslöschen würde. Zu diesem Design passt eine begrenzte Skala besser.</translation>
    </message>
    <message>
        <source>traces with no condition, which were left out: %1</source>
        <translation>Verläufe ohne Bedingung, die ausgelassen wurden: %1</translation>
    </message>
    <message>
        <source>Lab Streaming Layer needs the library liblsl. Install it from your system&apos;s packages or with “conda install -c conda-forge liblsl=1.16”. If it is not in a system folder, set FRISSON_LIBLSL to its liblsl.so, and start Frisson again. (%1)</source>
        <translation>Lab Streaming Layer braucht die Bibliothek liblsl. Installieren Sie sie aus den Paketen Ihres Systems oder mit „conda install -c conda-forge liblsl=1.16“. Liegt sie in keinem Systemordner, setzen Sie FRISSON_LIBLSL auf ihre liblsl.so und starten Sie Frisson neu. (%1)</translation>
    </message>
    <message>
        <source>%1 has %2 channels, and 1 to %3 can be recorded.</source>
        <translation>%1 hat %2 Kanäle, aufzeichnen lassen sich 1 bis %3.</translation>
    </message>
    <message>
        <source>The stream “%1” cannot be opened. No network port is free for it.</source>
        <translation>Der Stream „%1“ lässt sich nicht öffnen. Es ist kein Netzwerkport frei.</translation>
    </message>
    <message>
        <source>holds more than the limit of %1 files</source>
        <translation>enthält mehr als die erlaubten %1 Dateien</translation>
    </message>
    <message>
        <source>It has the same content as %1.</source>
        <translation>Sie hat denselben Inhalt wie %1.</translation>
    </message>
    <message>
        <source>It is in the study already.</source>
        <translation>Sie ist schon in der Studie.</translation>
    </message>
    <message>
        <source>People must not be mixed with this study&apos;s made-up participants. Make a new study.</source>
        <translation>Menschen dürfen nicht mit den erfundenen Teilnehmenden dieser Studie vermischt werden. Legen Sie eine neue Studie an.</translation>
    </message>
    <message>
        <source>Lab Streaming Layer</source>
        <translation>Lab Streaming Layer</translation>
    </message>
    <message>
        <source>its clock jumps back by %1 s. Give each session a file of its own, in order of time</source>
        <translation>die Uhr springt um %1 s zurück. Geben Sie jeder Sitzung eine eigene, nach Zeit geordnete Datei</translation>
    </message>
    <message>
        <source>its clock jumps ahead by over 48 hours. If its times are not seconds, name their column time_ms</source>
        <translation>die Uhr springt um über 48 Stunden vor. Sind die Zeiten keine Sekunden, nennen Sie ihre Spalte time_ms</translation>
    </message>
    <message>
        <source>has more than the limit of %1 events</source>
        <translation>hat mehr als die erlaubten %1 Ereignisse</translation>
    </message>
    <message>
        <source>holds no events with a time</source>
        <translation>enthält keine Ereignisse mit einer Zeit</translation>
    </message>
    <message>
        <source>a log needs a time and an event, as in time_s,event</source>
        <translation>ein Protokoll braucht eine Zeit und ein Ereignis, etwa time_s,event</translation>
    </message>
    <message>
        <source>%1 is no time such as 2026-03-01 14:05:09.25 or 1:02:03.5</source>
        <translation>%1 ist keine Zeit wie 2026-03-01 14:05:09.25 oder 1:02:03.5</translation>
    </message>
    <message>
        <source>it is not a whole JSON object</source>
        <translation>sie ist kein vollständiges JSON-Objekt</translation>
    </message>
    <message>
        <source>lines that start with no time were skipped: %1</source>
        <translation>Zeilen ohne Zeit am Anfang wurden übersprungen: %1</translation>
    </message>
    <message>
        <source>one of the two clocks jumps by %1 s between two markers</source>
        <translation>eine der beiden Uhren springt zwischen zwei Markern um %1 s</translation>
    </message>
    <message>
        <source>their markers fit together in several ways</source>
        <translation>ihre Marker passen auf mehrere Arten zusammen</translation>
    </message>
    <message>
        <source>several channels could be the skin conductance: %1. Choose one in Sensors, or with --channel</source>
        <translation>mehrere Kanäle könnten der Hautleitwert sein: %1. Wählen Sie einen unter Sensoren oder mit --channel</translation>
    </message>
    <message>
        <source>the channel %1 has no unit, so it could be in µS, kΩ or volts. State it in Sensors, or with --channel and --unit</source>
        <translation>der Kanal %1 hat keine Einheit, er könnte also in µS, kΩ oder Volt vorliegen. Geben Sie sie unter Sensoren oder mit --channel und --unit an</translation>
    </message>
    <message>
        <source>Skin conductance, µS</source>
        <translation>Hautleitwert, µS</translation>
    </message>
    <message>
        <source>Skin responses a minute</source>
        <translation>Hautreaktionen pro Minute</translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation>Herzfrequenz, bpm</translation>
    </message>
    <message>
        <source>RMSSD, ms</source>
        <translation>RMSSD, ms</translation>
    </message>
    <message>
        <source>physiology</source>
        <translation>Physiologie</translation>
    </message>
    <message>
        <source>Clear heart beats cover less than half of it.</source>
        <translation>Klare Herzschläge decken weniger als die Hälfte ab.</translation>
    </message>
    <message>
        <source>No recording covers it, or none is aligned.</source>
        <translation>Keine Aufzeichnung deckt diese Zeit ab, oder keine ist ausgerichtet.</translation>
    </message>
    <message>
        <source>You chose this.</source>
        <translation>Von Ihnen gewählt.</translation>
    </message>
    <message>
        <source>It was deleted from this study.</source>
        <translation>Sie wurde aus dieser Studie gelöscht.</translation>
    </message>
    <message>
        <source>Its name has no participant&apos;s number or code, and its time is nobody&apos;s.</source>
        <translation>Ihr Name enthält weder Nummer noch Code, und ihre Zeit passt zu niemandem.</translation>
    </message>
    <message>
        <source>Its name has no participant&apos;s number or code, and it has no date.</source>
        <translation>Ihr Name enthält weder Nummer noch Code, und sie hat kein Datum.</translation>
    </message>
    <message>
        <source>Its time fits several participants: %1.</source>
        <translation>Ihre Zeit passt zu mehreren Teilnehmenden: %1.</translation>
    </message>
    <message>
        <source>Its name fits several participants: %1.</source>
        <translation>Ihr Name passt zu mehreren Teilnehmenden: %1.</translation>
    </message>
    <message>
        <source>Several participants have the number %1.</source>
        <translation>Mehrere Teilnehmende haben die Nummer %1.</translation>
    </message>
    <message>
        <source>By its name.</source>
        <translation>Nach ihrem Namen.</translation>
    </message>
    <message>
        <source>By the files beside it.</source>
        <translation>Nach den Dateien daneben.</translation>
    </message>
    <message>
        <source>By its time.</source>
        <translation>Nach ihrer Zeit.</translation>
    </message>
    <message>
        <source>%1 cannot be aligned with %2: %3.</source>
        <translation>%1 lässt sich nicht an %2 ausrichten: %3.</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 shares too few markers with the aligned files to be sure. Align it by hand.</source>
        <translation>%1 teilt mit den ausgerichteten Dateien zu wenige Marker, um sicher zu sein. Richten Sie die Datei von Hand aus.</translation>
    </message>
    <message>
        <source>By %1 markers, within %2 ms</source>
        <translation>Nach %1 Markern, auf %2 ms</translation>
    </message>
    <message>
        <source>By its date, to the second</source>
        <translation>Nach Datum, auf die Sekunde</translation>
    </message>
    <message>
        <source>By its clock</source>
        <translation>Nach ihrer Uhr</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation>Nicht ausgerichtet</translation>
    </message>
    <message>
        <source>%1 is not aligned: its markers contradict another file&apos;s.</source>
        <translation>%1 ist nicht ausgerichtet: Die Marker widersprechen denen einer anderen Datei.</translation>
    </message>
    <message>
        <source>%1 is not aligned: it has no date, and no markers that fit another file&apos;s.</source>
        <translation>%1 ist nicht ausgerichtet: Es gibt kein Datum und keine Marker, die zu einer anderen Datei passen.</translation>
    </message>
    <message>
        <source>%1 is not aligned: the screen recording has no date, and no markers that fit it.</source>
        <translation>%1 ist nicht ausgerichtet: Die Bildschirmaufnahme hat kein Datum und keine passenden Marker.</translation>
    </message>
    <message>
        <source>%1 lies %2 from the screen recording. A clock or a time zone may be wrong.</source>
        <translation>%1 liegt %2 neben der Bildschirmaufnahme. Eine Uhr oder eine Zeitzone könnte falsch sein.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Seconds after the event</source>
        <translation>Sekunden nach dem Ereignis</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Teilnehmende</translation>
    </message>
    <message>
        <source>Change [95 %]</source>
        <translation>Änderung [95 %]</translation>
    </message>
    <message>
        <source>Baseline, bpm</source>
        <translation>Ruhewert, bpm</translation>
    </message>
    <message>
        <source>Baseline RMSSD, ms</source>
        <translation>Ruhe-RMSSD, ms</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>Noch nicht</translation>
    </message>
    <message>
        <source>Around events</source>
        <translation>Rund um Ereignisse</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Herz</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>Rate their own recording</source>
        <translation>Eigene Aufnahme bewerten</translation>
    </message>
    <message>
        <source>They watch a screen recording of their own play, from any game. Add the recordings in Own game.</source>
        <translation>Sie sehen eine Bildschirmaufnahme ihres eigenen Spielens, aus einem beliebigen Spiel. Fügen Sie die Aufnahmen unter Eigenes Spiel hinzu.</translation>
    </message>
    <message>
        <source>no. %1, %2</source>
        <translation>Nr. %1, %2</translation>
    </message>
    <message>
        <source>an earlier step rates the same recording on the same dimension.</source>
        <translation>ein früherer Schritt bewertet dieselbe Aufnahme in derselben Dimension.</translation>
    </message>
    <message>
        <source>Now watch the recording of your play, and keep showing how you felt at each moment.</source>
        <translation>Sehen Sie sich nun die Aufnahme Ihres Spiels an und zeigen Sie fortlaufend, wie Sie sich in jedem Moment gefühlt haben.</translation>
    </message>
    <message>
        <source>%1 has been rated, so it can only be deleted with all the participant&apos;s data.</source>
        <translation>%1 wurde bewertet und lässt sich daher nur mit allen Daten der Person löschen.</translation>
    </message>
    <message>
        <source>Your screen is recorded while you play, with what happens in the game and with the signals of any sensors that you wear. You will then watch the recording, and show how you felt.</source>
        <translation>Während Sie spielen, wird Ihr Bildschirm aufgezeichnet, dazu das Geschehen im Spiel und die Signale aller Sensoren, die Sie tragen. Danach sehen Sie die Aufnahme an und zeigen, wie Sie sich gefühlt haben.</translation>
    </message>
    <message>
        <source>A change is the mean from 1 to 6 s after an event, less the mean of the 2 s before it. Each participant&apos;s events are averaged first. The intervals are over participants, and are not corrected for multiple comparisons.</source>
        <translation>Eine Änderung ist das Mittel von 1 bis 6 s nach einem Ereignis, abzüglich des Mittels der 2 s davor. Die Ereignisse jeder Person werden zuerst gemittelt. Die Intervalle gelten über Teilnehmende und sind nicht für Mehrfachvergleiche korrigiert.</translation>
    </message>
    <message>
        <source>A step was added to the protocol, which rates each participant&apos;s recording no. %1.</source>
        <translation>Dem Ablauf wurde ein Schritt hinzugefügt, der die Aufnahme Nr. %1 jeder Person bewertet.</translation>
    </message>
    <message>
        <source>It is no video, log or sensor&apos;s file that can be read. %1</source>
        <translation>Sie ist kein lesbares Video, Protokoll oder Sensordatei. %1</translation>
    </message>
    <message>
        <source>The data of no. %1 was deleted from this study.</source>
        <translation>Die Daten von Nr. %1 wurden aus dieser Studie gelöscht.</translation>
    </message>
    <message>
        <source>The markers of %1 fit several screen recordings, so they were not used.</source>
        <translation>Die Marker von %1 passen zu mehreren Bildschirmaufnahmen und wurden daher nicht verwendet.</translation>
    </message>
    <message>
        <source>Has no date</source>
        <translation>Hat kein Datum</translation>
    </message>
    <message>
        <source>cannot listen on %1, port %2: %3</source>
        <translation>kann auf %1, Port %2, keine Verbindungen annehmen: %3</translation>
    </message>
    <message>
        <source>Only this computer can reach it.</source>
        <translation>Nur dieser Computer kann ihn erreichen.</translation>
    </message>
    <message>
        <source>Anyone who has the link and can reach this computer can open it. It is not encrypted.</source>
        <translation>Wer den Link hat und diesen Computer erreicht, kann ihn öffnen. Die Verbindung ist nicht verschlüsselt.</translation>
    </message>
    <message>
        <source>it needs the lab, and cannot run in a browser.</source>
        <translation>er braucht das Labor und läuft nicht im Browser.</translation>
    </message>
    <message>
        <source>%1 has several sound tracks. Rehearse the study in the studio, and choose one.</source>
        <translation>%1 hat mehrere Tonspuren. Proben Sie die Studie im Studio und wählen Sie eine.</translation>
    </message>
    <message>
        <source>cannot be opened to a link.</source>
        <translation>lässt sich nicht über einen Link öffnen.</translation>
    </message>
    <message>
        <source>the library has no two sounds to ask about</source>
        <translation>die Bibliothek hat keine zwei Klänge, nach denen gefragt werden kann</translation>
    </message>
    <message>
        <source>your walls make a path of %1 rooms, so the curve of %2 is stretched over it</source>
        <translation>Ihre Wände ergeben einen Weg aus %1 Räumen, daher wird die Kurve aus %2 darüber gestreckt</translation>
    </message>
    <message>
        <source>Way %1</source>
        <translation>Weg %1</translation>
    </message>
    <message>
        <source>a house has from 1 to %1 storeys above ground, not %2</source>
        <translation>ein Haus hat 1 bis %1 oberirdische Geschosse, nicht %2</translation>
    </message>
    <message>
        <source>a brief can wish for at most %1 rooms</source>
        <translation>es lassen sich höchstens %1 Räume wünschen</translation>
    </message>
    <message>
        <source>to keep the walls, the map needs a way from its start to its objective</source>
        <translation>um die Wände zu behalten, braucht die Karte einen Weg vom Start zum Ziel</translation>
    </message>
    <message>
        <source>the classic engine knows no storeys, wishes or events</source>
        <translation>das klassische Verfahren kennt keine Geschosse, Wünsche oder Ereignisse</translation>
    </message>
    <message>
        <source>has no level called %1. Its levels are %2</source>
        <translation>hat kein Level namens %1. Die Levels sind %2</translation>
    </message>
    <message>
        <source>has no layer called %1. Its layers are %2</source>
        <translation>hat keine Ebene namens %1. Die Ebenen sind %2</translation>
    </message>
    <message>
        <source>no piece of its floor has the %1 tiles of a room</source>
        <translation>kein Stück ihres Bodens hat die %1 Kacheln eines Raums</translation>
    </message>
    <message>
        <source>the map has no floor. Say which layer or which tiles are the floor</source>
        <translation>die Karte hat keinen Boden. Geben Sie an, welche Ebene oder welche Kacheln der Boden sind</translation>
    </message>
    <message>
        <source>the map has more than %1 rooms or %2 doors</source>
        <translation>die Karte hat mehr als %1 Räume oder %2 Türen</translation>
    </message>
    <message>
        <source>the map marks no start, so a room at one end was chosen</source>
        <translation>die Karte markiert keinen Start, daher wurde ein Raum an einem Ende gewählt</translation>
    </message>
    <message>
        <source>the map marks no objective, so the furthest room was chosen</source>
        <translation>die Karte markiert kein Ziel, daher wurde der entfernteste Raum gewählt</translation>
    </message>
    <message>
        <source>doors that join no two rooms are left out: %1</source>
        <translation>ausgelassene Türen, die keine zwei Räume verbinden: %1</translation>
    </message>
    <message>
        <source>stairs that do not lie between two rooms, one above the other, are left out: %1</source>
        <translation>ausgelassene Treppen, die nicht zwischen zwei Räumen übereinander liegen: %1</translation>
    </message>
    <message>
        <source>objects that are in no room are left out: %1</source>
        <translation>ausgelassene Objekte, die in keinem Raum liegen: %1</translation>
    </message>
    <message>
        <source>locks with no key of their name are left open: %1</source>
        <translation>Schlösser, die offen bleiben, weil kein Schlüssel ihren Namen trägt: %1</translation>
    </message>
    <message>
        <source>of the project&apos;s %1 levels, this is %2</source>
        <translation>von den %1 Levels des Projekts ist dies %2</translation>
    </message>
    <message>
        <source>The whole world</source>
        <translation>Die ganze Welt</translation>
    </message>
    <message>
        <source>the project has no levels</source>
        <translation>das Projekt hat keine Levels</translation>
    </message>
    <message>
        <source>the level&apos;s file %1 is missing</source>
        <translation>die Datei %1 des Levels fehlt</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>Wert %1</translation>
    </message>
    <message>
        <source>the tileset %1 is missing</source>
        <translation>der Kachelsatz %1 fehlt</translation>
    </message>
    <message>
        <source>%1, tile %2</source>
        <translation>%1, Kachel %2</translation>
    </message>
    <message>
        <source>the map has no floor in its layer &quot;Floor&quot;</source>
        <translation>die Karte hat in ihrer Ebene „Floor“ keinen Boden</translation>
    </message>
    <message>
        <source>the map does not hold its tension rule, and the usual rule gives other tensions than those in it</source>
        <translation>die Karte enthält ihre Spannungsregel nicht, und die übliche Regel ergibt andere Spannungen als die darin</translation>
    </message>
    <message>
        <source>its tiles are not valid base64</source>
        <translation>ihre Kacheln sind kein gültiges Base64</translation>
    </message>
    <message>
        <source>its %1 data is damaged, or holds more than its %2 tiles</source>
        <translation>ihre %1-Daten sind beschädigt oder enthalten mehr als ihre %2 Kacheln</translation>
    </message>
    <message>
        <source>the compression %1 is not supported</source>
        <translation>die Kompression %1 wird nicht unterstützt</translation>
    </message>
    <message>
        <source>%1 is not the number of a tile</source>
        <translation>%1 ist nicht die Nummer einer Kachel</translation>
    </message>
    <message>
        <source>the encoding %1 is not supported</source>
        <translation>die Kodierung %1 wird nicht unterstützt</translation>
    </message>
    <message>
        <source>it holds %1 tiles, where width times height is %2</source>
        <translation>sie enthält %1 Kacheln, während Breite mal Höhe %2 ergibt</translation>
    </message>
    <message>
        <source>the map spans %1 by %2 tiles, and a level has at most %3 a side</source>
        <translation>die Karte misst %1 mal %2 Kacheln, und ein Level hat höchstens %3 je Seite</translation>
    </message>
    <message>
        <source>the map has %1 storeys, and a level has at most %2 and a cellar</source>
        <translation>die Karte hat %1 Geschosse, und ein Level hat höchstens %2 und einen Keller</translation>
    </message>
    <message>
        <source>its storeys have more than %1 tiles together</source>
        <translation>ihre Geschosse haben zusammen mehr als %1 Kacheln</translation>
    </message>
    <message>
        <source>its layers have more than %1 tiles together</source>
        <translation>ihre Ebenen haben zusammen mehr als %1 Kacheln</translation>
    </message>
    <message>
        <source>has more than %1 objects and kinds of tile</source>
        <translation>hat mehr als %1 Objekte und Kachelarten</translation>
    </message>
    <message>
        <source>has more than %1 layers</source>
        <translation>hat mehr als %1 Ebenen</translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MiB with the files that it refers to</source>
        <translation>ist mit den Dateien, auf die sie verweist, größer als die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>not valid XML: %1</source>
        <translation>kein gültiges XML: %1</translation>
    </message>
    <message>
        <source>holds %1, where Tiled&apos;s %2 is expected</source>
        <translation>enthält %1, wo %2 von Tiled erwartet wird</translation>
    </message>
    <message>
        <source>%1 must be a number, not %2</source>
        <translation>%1 muss eine Zahl sein, nicht %2</translation>
    </message>
    <message>
        <source>layer %1: %2</source>
        <translation>Ebene %1: %2</translation>
    </message>
    <message>
        <source>Unnamed objects</source>
        <translation>Unbenannte Objekte</translation>
    </message>
    <message>
        <source>%1 is not a point</source>
        <translation>%1 ist kein Punkt</translation>
    </message>
    <message>
        <source>the map&apos;s orientation is %1, and only an orthogonal map can be imported</source>
        <translation>die Ausrichtung der Karte ist %1, und nur eine orthogonale Karte lässt sich importieren</translation>
    </message>
    <message>
        <source>the map is infinite and has no tiles, so it has no floor</source>
        <translation>die Karte ist unendlich und hat keine Kacheln, also auch keinen Boden</translation>
    </message>
    <message>
        <source>the map is infinite, and its tiles span %1 by %2, where a level has at most %3 a side</source>
        <translation>die Karte ist unendlich, und ihre Kacheln messen %1 mal %2, während ein Level höchstens %3 je Seite hat</translation>
    </message>
    <message>
        <source>the tileset of tile %1 is missing</source>
        <translation>der Kachelsatz der Kachel %1 fehlt</translation>
    </message>
    <message>
        <source>the template %1 is missing</source>
        <translation>die Vorlage %1 fehlt</translation>
    </message>
    <message>
        <source>Stairs up</source>
        <translation>Treppe hinauf</translation>
    </message>
    <message>
        <source>Stairs down</source>
        <translation>Treppe hinab</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>EG</translation>
    </message>
    <message>
        <source>Upper %1</source>
        <translation>%1. OG</translation>
    </message>
    <message>
        <source>no house with these storeys and this path was found on this plot</source>
        <translation>auf diesem Grundstück wurde kein Haus mit diesen Geschossen und diesem Weg gefunden</translation>
    </message>
    <message>
        <source>the path has %1 rooms, so %2 goes off the path</source>
        <translation>der Weg hat %1 Räume, daher liegt %2 abseits</translation>
    </message>
    <message>
        <source>two wishes are for the same room, so %1 goes off the path</source>
        <translation>zwei Wünsche gelten demselben Raum, daher liegt %1 abseits</translation>
    </message>
    <message>
        <source>%1 asks for an event (%2) that only the horror palette has</source>
        <translation>%1 verlangt ein Ereignis (%2), das nur die Horror-Palette hat</translation>
    </message>
    <message>
        <source>%1 is the start, so it cannot be behind a locked door</source>
        <translation>%1 ist der Start und kann daher nicht hinter einer verschlossenen Tür liegen</translation>
    </message>
    <message>
        <source>key %1 cannot lie in both %2 and %3</source>
        <translation>Schlüssel %1 kann nicht an zwei Orten liegen: %2 und %3</translation>
    </message>
    <message>
        <source>key %1 in %2 lies behind its own door, at %3</source>
        <translation>Schlüssel %1 (%2) liegt hinter seiner eigenen Tür (%3)</translation>
    </message>
    <message>
        <source>%1 holds key %2, and cannot be entered without it</source>
        <translation>%1 enthält Schlüssel %2 und lässt sich ohne ihn nicht betreten</translation>
    </message>
    <message>
        <source>%1 and %2 are %3 storeys apart, and the path climbs one storey from room to room</source>
        <translation>%1 und %2 liegen %3 Geschosse auseinander, und der Weg steigt von Raum zu Raum nur um eines</translation>
    </message>
    <message>
        <source>the curve has no two free rooms to fetch key %1 from %2 before its door</source>
        <translation>die Kurve hat vor der Tür keine zwei freien Räume, um Schlüssel %1 zu holen: %2</translation>
    </message>
    <message>
        <source>the curve, the storeys and the rooms off the path need %1 rooms, and the house may have only %2</source>
        <translation>Kurve, Geschosse und Räume abseits des Wegs brauchen %1 Räume, das Haus darf aber nur %2 haben</translation>
    </message>
    <message>
        <source>%1 is locked as another room</source>
        <translation>%1 ist als anderer Raum gesperrt</translation>
    </message>
    <message>
        <source>%1 does not have the size that you wished</source>
        <translation>%1 hat nicht die gewünschte Größe</translation>
    </message>
    <message>
        <source>%1 is not on the storey that you wished</source>
        <translation>%1 liegt nicht im gewünschten Geschoss</translation>
    </message>
    <message>
        <source>%1 does not hold key %2</source>
        <translation>%1 enthält Schlüssel %2 nicht</translation>
    </message>
    <message>
        <source>%1 has no door for key %2</source>
        <translation>%1 hat keine Tür für Schlüssel %2</translation>
    </message>
    <message>
        <source>room %1</source>
        <translation>Raum %1</translation>
    </message>
    <message>
        <source>room %1 (%2)</source>
        <translation>Raum %1 (%2)</translation>
    </message>
    <message>
        <source>a room off the path</source>
        <translation>ein Raum abseits des Wegs</translation>
    </message>
    <message>
        <source>the room off the path (%1)</source>
        <translation>der Raum abseits des Wegs (%1)</translation>
    </message>
    <message>
        <source>the house has no place for %1</source>
        <translation>%1 findet im Haus keinen Platz</translation>
    </message>
    <message>
        <source>%1 lacks its event (%2)</source>
        <translation>%1 hat sein Ereignis nicht (%2)</translation>
    </message>
    <message>
        <source>no house of at most %1 rooms was found; the nearest has %2</source>
        <translation>es wurde kein Haus mit höchstens %1 Räumen gefunden; das nächste hat %2</translation>
    </message>
    <message>
        <source>the house lacks a storey (%1)</source>
        <translation>dem Haus fehlt ein Geschoss (%1)</translation>
    </message>
    <message>
        <source>%1 has fewer than %2 tiles</source>
        <translation>%1 hat weniger als %2 Kacheln</translation>
    </message>
    <message>
        <source>%1 is not one piece</source>
        <translation>%1 ist nicht aus einem Stück</translation>
    </message>
    <message>
        <source>%1 cannot be reached</source>
        <translation>%1 ist nicht erreichbar</translation>
    </message>
    <message>
        <source>the stairs up from %1 block a way</source>
        <translation>die Treppe hinauf von %1 versperrt einen Weg</translation>
    </message>
    <message>
        <source>Foyer</source>
        <translation>Foyer</translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation>Flur</translation>
    </message>
    <message>
        <source>Anteroom</source>
        <translation>Vorzimmer</translation>
    </message>
    <message>
        <source>Landing</source>
        <translation>Diele</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Arbeitszimmer</translation>
    </message>
    <message>
        <source>Drawing room</source>
        <translation>Salon</translation>
    </message>
    <message>
        <source>Dining room</source>
        <translation>Speisesaal</translation>
    </message>
    <message>
        <source>Ballroom</source>
        <translation>Ballsaal</translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation>Küche</translation>
    </message>
    <message>
        <source>Pantry</source>
        <translation>Speisekammer</translation>
    </message>
    <message>
        <source>Chapel</source>
        <translation>Kapelle</translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation>Schlafzimmer</translation>
    </message>
    <message>
        <source>Nursery</source>
        <translation>Kinderzimmer</translation>
    </message>
    <message>
        <source>Closet</source>
        <translation>Kammer</translation>
    </message>
    <message>
        <source>Attic</source>
        <translation>Dachboden</translation>
    </message>
    <message>
        <source>Cellar</source>
        <translation>Keller</translation>
    </message>
    <message>
        <source>Wine cellar</source>
        <translation>Weinkeller</translation>
    </message>
    <message>
        <source>Crypt</source>
        <translation>Gruft</translation>
    </message>
    <message>
        <source>room %1 (id %2)</source>
        <translation>Raum %1 (ID %2)</translation>
    </message>
    <message>
        <source>a kind of room needs a name of its own</source>
        <translation>eine Raumart braucht einen eigenen Namen</translation>
    </message>
    <message>
        <source>two kinds of room are called %1</source>
        <translation>zwei Raumarten heißen %1</translation>
    </message>
    <message>
        <source>cannot hold the picture %1, whose path is not UTF-8</source>
        <translation>kann das Bild %1 nicht aufnehmen, dessen Pfad kein UTF-8 ist</translation>
    </message>
    <message>
        <source>must hold the ground floor, which has the number 0</source>
        <translation>muss das Erdgeschoss enthalten, das die Nummer 0 hat</translation>
    </message>
    <message>
        <source>the storeys must be in order, lowest first, with none left out</source>
        <translation>die Geschosse müssen lückenlos von unten nach oben geordnet sein</translation>
    </message>
    <message>
        <source>the room with id %1 is on two storeys</source>
        <translation>der Raum mit der ID %1 liegt in zwei Geschossen</translation>
    </message>
    <message>
        <source>must be a tile, as [x, y, storey]</source>
        <translation>muss eine Kachel sein, als [x, y, Geschoss]</translation>
    </message>
    <message>
        <source>the stairs do not join two rooms on neighbouring storeys</source>
        <translation>die Treppe verbindet keine zwei Räume in benachbarten Geschossen</translation>
    </message>
    <message>
        <source>the stairs do not line up, or do not lie within their two rooms</source>
        <translation>die Treppe liegt nicht übereinander oder nicht in ihren beiden Räumen</translation>
    </message>
    <message>
        <source>Ground floor</source>
        <translation>Erdgeschoss</translation>
    </message>
    <message>
        <source>Upper floor %1</source>
        <translation>%1. Obergeschoss</translation>
    </message>
    <message>
        <source>Sanctuary</source>
        <translation>Zuflucht</translation>
    </message>
    <message>
        <source>Whisper</source>
        <translation>Flüstern</translation>
    </message>
    <message>
        <source>Steps overhead</source>
        <translation>Schritte von oben</translation>
    </message>
    <message>
        <source>Failing light</source>
        <translation>Erlöschendes Licht</translation>
    </message>
    <message>
        <source>Slamming door</source>
        <translation>Zuschlagende Tür</translation>
    </message>
    <message>
        <source>Vanishing figure</source>
        <translation>Schwindende Gestalt</translation>
    </message>
    <message>
        <source>Stinger</source>
        <translation>Stinger</translation>
    </message>
    <message>
        <source>Safe room</source>
        <translation>Sicherer Raum</translation>
    </message>
    <message>
        <source>Chase</source>
        <translation>Verfolgung</translation>
    </message>
    <message>
        <source>must be the id of a room that the player can reach</source>
        <translation>muss die ID eines Raums sein, den man im Spiel erreichen kann</translation>
    </message>
    <message>
        <source>no way leads from the start to that room</source>
        <translation>kein Weg führt vom Start zu diesem Raum</translation>
    </message>
    <message>
        <source>Beds</source>
        <translation>Atmos</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Stingers</source>
        <translation>Stinger</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Raum %1</translation>
    </message>
    <message>
        <source>Frisson&apos;s mix</source>
        <translation>Mix von Frisson</translation>
    </message>
    <message>
        <source>cannot be written: a stem holds at most three hours</source>
        <translation>kann nicht geschrieben werden: Ein Stem fasst höchstens drei Stunden</translation>
    </message>
    <message>
        <source>The room is locked, so it keeps its sounds.</source>
        <translation>Der Raum ist gesperrt und behält daher seine Klänge.</translation>
    </message>
    <message>
        <source>The room has no bed.</source>
        <translation>Der Raum hat kein Bett.</translation>
    </message>
    <message>
        <source>The level has only beds until its sounds are chosen again.</source>
        <translation>Das Level hat nur Betten, bis seine Klänge neu gewählt werden.</translation>
    </message>
    <message>
        <source>Details need at least two short one-shots among the chosen sounds.</source>
        <translation>Details brauchen mindestens zwei kurze One-Shots unter den gewählten Klängen.</translation>
    </message>
    <message>
        <source>No one-shots suit the room and its tension.</source>
        <translation>Keine One-Shots passen zum Raum und seiner Spannung.</translation>
    </message>
    <message>
        <source>None of the chosen sounds is a loop of something that stands in a room, such as a clock or a fire.</source>
        <translation>Keiner der gewählten Klänge ist ein Loop von etwas, das in einem Raum steht, etwa einer Uhr oder einem Feuer.</translation>
    </message>
    <message>
        <source>No source suits the room, or a neighbour has one already.</source>
        <translation>Keine Quelle passt zum Raum, oder ein Nachbarraum hat schon eine.</translation>
    </message>
    <message>
        <source>None of the chosen sounds is a stinger or a tense one-shot.</source>
        <translation>Keiner der gewählten Klänge ist ein Stinger oder ein spannungsvoller One-Shot.</translation>
    </message>
    <message>
        <source>Stingers are kept for the strongest events, in one room of four at most.</source>
        <translation>Stinger bleiben den stärksten Ereignissen vorbehalten, in höchstens jedem vierten Raum.</translation>
    </message>
    <message>
        <source>Sounds are given to rooms at random.</source>
        <translation>Die Klänge werden zufällig auf die Räume verteilt.</translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by tension.</source>
        <translation>Die Spannung des Raums ist %1, und dieser Klang steht in seiner Ebene nach Spannung auf Rang %2 von %3.</translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by arousal.</source>
        <translation>Die Spannung des Raums ist %1, und dieser Klang steht in seiner Ebene nach Erregung auf Rang %2 von %3.</translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by valence.</source>
        <translation>Die Spannung des Raums ist %1, und dieser Klang steht in seiner Ebene nach Valenz auf Rang %2 von %3.</translation>
    </message>
    <message>
        <source>It plays when the player takes the key.</source>
        <translation>Er erklingt, wenn der Spieler den Schlüssel nimmt.</translation>
    </message>
    <message>
        <source>It plays when a monster sees the player.</source>
        <translation>Er erklingt, wenn ein Monster den Spieler sieht.</translation>
    </message>
    <message>
        <source>It plays on the event %1.</source>
        <translation>Er erklingt beim Ereignis %1.</translation>
    </message>
    <message>
        <source>It plays when the player enters.</source>
        <translation>Er erklingt, wenn der Spieler eintritt.</translation>
    </message>
    <message>
        <source>It is heard from behind a wall.</source>
        <translation>Er ist hinter einer Wand zu hören.</translation>
    </message>
    <message>
        <source>Only this part of the long recording loops, and the score is that of the part.</source>
        <translation>Nur dieser Teil der langen Aufnahme wird wiederholt, und der Wert gilt für diesen Teil.</translation>
    </message>
    <message>
        <source>You chose this sound, so it stays.</source>
        <translation>Sie haben diesen Klang gewählt, daher bleibt er.</translation>
    </message>
    <message>
        <source>It was chosen earlier, from other sounds than the present ones.</source>
        <translation>Er wurde früher gewählt, aus anderen Klängen als den jetzigen.</translation>
    </message>
    <message>
        <source>It suits such a room: %1.</source>
        <translation>Er passt zu einem solchen Raum: %1.</translation>
    </message>
    <message>
        <source>a layer of a room holds at most %1 sounds</source>
        <translation>eine Ebene eines Raums fasst höchstens %1 Klänge</translation>
    </message>
    <message>
        <source>must not end before it starts</source>
        <translation>darf nicht vor ihrem Anfang enden</translation>
    </message>
    <message>
        <source>is too long for an impulse response, which has at most %1 s</source>
        <translation>ist zu lang für eine Impulsantwort, die höchstens %1 s hat</translation>
    </message>
    <message>
        <source>is silent, and so is no impulse response</source>
        <translation>ist still und daher keine Impulsantwort</translation>
    </message>
    <message>
        <source>%1 has no closing quotation mark</source>
        <translation>bei %1 fehlt das schließende Anführungszeichen</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Übersteuerung</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Varispeed</source>
        <translation>Varispeed</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Dehnen</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Verzerrung</translation>
    </message>
    <message>
        <source>Convolution</source>
        <translation>Faltung</translation>
    </message>
    <message>
        <source>a chain may make a sound at most %1 times longer or shorter</source>
        <translation>eine Kette darf einen Klang höchstens %1-mal länger oder kürzer machen</translation>
    </message>
    <message>
        <source>a convolution needs an impulse response, as in %1</source>
        <translation>eine Faltung braucht eine Impulsantwort, wie in %1</translation>
    </message>
    <message>
        <source>%1 is no effect. Put a file with spaces in quotes, as in %2</source>
        <translation>%1 ist kein Effekt. Setzen Sie eine Datei mit Leerzeichen in Anführungszeichen, wie in %2</translation>
    </message>
    <message>
        <source>a preset needs a name of one line, and of at most %1 bytes</source>
        <translation>ein Preset braucht einen einzeiligen Namen von höchstens %1 Bytes</translation>
    </message>
    <message>
        <source>a preset needs at least one effect</source>
        <translation>ein Preset braucht mindestens einen Effekt</translation>
    </message>
    <message>
        <source>Ghost</source>
        <translation>Geist</translation>
    </message>
    <message>
        <source>The reverb comes before the sound. For voices and knocks.</source>
        <translation>Der Hall kommt vor dem Klang. Für Stimmen und Klopfen.</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Anschwellen</translation>
    </message>
    <message>
        <source>Turns a hit into a rise that ends at its peak.</source>
        <translation>Macht aus einem Schlag einen Anstieg, der am Höhepunkt endet.</translation>
    </message>
    <message>
        <source>An octave down, and growling. For animals and breath.</source>
        <translation>Eine Oktave tiefer und knurrend. Für Tiere und Atem.</translation>
    </message>
    <message>
        <source>Demon</source>
        <translation>Dämon</translation>
    </message>
    <message>
        <source>A deep, doubled voice that keeps its pace.</source>
        <translation>Eine tiefe, gedoppelte Stimme im selben Tempo.</translation>
    </message>
    <message>
        <source>Abyss</source>
        <translation>Abgrund</translation>
    </message>
    <message>
        <source>Two octaves down in a vast space. Makes small things huge.</source>
        <translation>Zwei Oktaven tiefer in einem weiten Raum. Macht Kleines riesig.</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Eingefroren</translation>
    </message>
    <message>
        <source>Draws a short sound out into a drone.</source>
        <translation>Dehnt einen kurzen Klang zu einem Dröhnen.</translation>
    </message>
    <message>
        <source>Shriek</source>
        <translation>Kreischen</translation>
    </message>
    <message>
        <source>Higher and harsher. For stingers.</source>
        <translation>Höher und schärfer. Für Stinger.</translation>
    </message>
    <message>
        <source>Behind the wall</source>
        <translation>Hinter der Wand</translation>
    </message>
    <message>
        <source>Muffled, as if from the next room.</source>
        <translation>Gedämpft, wie aus dem Nebenraum.</translation>
    </message>
    <message>
        <source>A long, dark reverb between stone walls.</source>
        <translation>Ein langer, dunkler Hall zwischen Steinwänden.</translation>
    </message>
    <message>
        <source>Broken radio</source>
        <translation>Kaputtes Radio</translation>
    </message>
    <message>
        <source>Thin, overdriven and drifting.</source>
        <translation>Dünn, übersteuert und schwankend.</translation>
    </message>
    <message>
        <source>Warped tape</source>
        <translation>Leierndes Band</translation>
    </message>
    <message>
        <source>Slow and out of tune. For music boxes and songs.</source>
        <translation>Langsam und verstimmt. Für Spieluhren und Lieder.</translation>
    </message>
    <message>
        <source>%1 is the name of a built-in preset</source>
        <translation>%1 ist der Name eines eingebauten Presets</translation>
    </message>
    <message>
        <source>%1 is not one of your own presets</source>
        <translation>%1 ist keines Ihrer eigenen Presets</translation>
    </message>
    <message>
        <source>is too long: a reverse that follows another effect takes at most %1 s at this sample rate. Cut a shorter region</source>
        <translation>ist zu lang: Das Umkehren nach einem anderen Effekt fasst bei dieser Abtastrate höchstens %1 s. Schneiden Sie eine kürzere Region</translation>
    </message>
    <message>
        <source>is the original, which is never changed</source>
        <translation>ist das Original, das nie verändert wird</translation>
    </message>
    <message>
        <source>ends before %1 s</source>
        <translation>endet vor %1 s</translation>
    </message>
    <message>
        <source>has no sound between %1 and %2 s</source>
        <translation>hat zwischen %1 und %2 s keinen Ton</translation>
    </message>
    <message>
        <source>is a sound of the library, which a copy must not replace. Choose another folder</source>
        <translation>ist ein Klang der Bibliothek, den eine Kopie nicht ersetzen darf. Wählen Sie einen anderen Ordner</translation>
    </message>
    <message>
        <source>holds another collection, with %1. Choose another folder</source>
        <translation>enthält eine andere Sammlung, mit %1. Wählen Sie einen anderen Ordner</translation>
    </message>
    <message>
        <source>there is no sound to collect</source>
        <translation>es gibt keinen Klang zum Zusammenstellen</translation>
    </message>
    <message>
        <source>is missing, or is not the sound that was collected</source>
        <translation>fehlt oder ist nicht der Klang, der zusammengestellt wurde</translation>
    </message>
    <message>
        <source>has no category, so its copy keeps its name</source>
        <translation>hat keine Kategorie, daher behält die Kopie den Namen</translation>
    </message>
    <message>
        <source>cannot take tags in its own format, so its copy is a WAV file</source>
        <translation>kann im eigenen Format keine Tags aufnehmen, daher ist die Kopie eine WAV-Datei</translation>
    </message>
    <message>
        <source>a region needs a name, and an end after its start</source>
        <translation>eine Region braucht einen Namen und ein Ende nach ihrem Anfang</translation>
    </message>
    <message>
        <source>is not in the library. Add it before naming a region of it</source>
        <translation>ist nicht in der Bibliothek. Fügen Sie die Datei hinzu, bevor Sie eine Region davon benennen</translation>
    </message>
    <message>
        <source>has this region already, as %1</source>
        <translation>hat diese Region bereits, als %1</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>darf nicht leer sein</translation>
    </message>
    <message>
        <source>must be an x and 16 hexadecimal digits</source>
        <translation>muss ein x und 16 Hexadezimalziffern sein</translation>
    </message>
    <message>
        <source>must be the name of a file in the same folder</source>
        <translation>muss der Name einer Datei im selben Ordner sein</translation>
    </message>
    <message>
        <source>is listed twice</source>
        <translation>ist zweimal aufgeführt</translation>
    </message>
    <message>
        <source>has appeared since the work began, and is left as it is</source>
        <translation>ist seit Beginn der Arbeit entstanden und bleibt unverändert</translation>
    </message>
    <message>
        <source>cannot be read as a set of HRTFs</source>
        <translation>kann nicht als HRTF-Satz gelesen werden</translation>
    </message>
    <message>
        <source>%1. Sounds are placed left and right only.</source>
        <translation>%1. Klänge werden nur links und rechts platziert.</translation>
    </message>
    <message>
        <source>water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>wood</source>
        <translation>Holz</translation>
    </message>
    <message>
        <source>knocking</source>
        <translation>Klopfen</translation>
    </message>
    <message>
        <source>footsteps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>metal</source>
        <translation>Metall</translation>
    </message>
    <message>
        <source>stone</source>
        <translation>Stein</translation>
    </message>
    <message>
        <source>glass</source>
        <translation>Glas</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>clocks</source>
        <translation>Uhren</translation>
    </message>
    <message>
        <source>fire</source>
        <translation>Feuer</translation>
    </message>
    <message>
        <source>pipes</source>
        <translation>Rohre</translation>
    </message>
    <message>
        <source>electricity</source>
        <translation>Elektrizität</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>bells</source>
        <translation>Glocken</translation>
    </message>
    <message>
        <source>toys</source>
        <translation>Spielzeug</translation>
    </message>
    <message>
        <source>vermin</source>
        <translation>Ungeziefer</translation>
    </message>
    <message>
        <source>wings</source>
        <translation>Flügel</translation>
    </message>
    <message>
        <source>voices</source>
        <translation>Stimmen</translation>
    </message>
    <message>
        <source>creatures</source>
        <translation>Kreaturen</translation>
    </message>
    <message>
        <source>the world outside</source>
        <translation>die Außenwelt</translation>
    </message>
    <message>
        <source>in Godot, enable Frisson under Project Settings &gt; Plugins, and then reimport %1</source>
        <translation>aktivieren Sie Frisson in Godot unter Projekteinstellungen &gt; Plugins, und importieren Sie dann %1 neu</translation>
    </message>
    <message>
        <source>has no column %1</source>
        <translation>hat keine Spalte %1</translation>
    </message>
    <message>
        <source>this is not version 1 of a recorded run</source>
        <translation>das ist nicht Version 1 eines aufgezeichneten Durchlaufs</translation>
    </message>
    <message>
        <source>the time goes back, or is over 12 hours from the start</source>
        <translation>die Zeit läuft zurück oder liegt über 12 Stunden nach dem Beginn</translation>
    </message>
    <message>
        <source>most of this run lies outside the rooms. Open the level that was played first</source>
        <translation>der größte Teil dieses Durchlaufs liegt außerhalb der Räume. Öffnen Sie zuerst das gespielte Level</translation>
    </message>
    <message>
        <source>the time must be in seconds</source>
        <translation>die Zeit muss in Sekunden angegeben sein</translation>
    </message>
</context>
<context>
    <name>files</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Videos and sounds</source>
        <translation>Videos und Klänge</translation>
    </message>
    <message>
        <source>Folders (*)</source>
        <translation>Ordner (*)</translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation>Neuer Ordner:</translation>
    </message>
    <message>
        <source>Choose another name or folder.</source>
        <translation>Wählen Sie einen anderen Namen oder Ordner.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::AdvancedDialog</name>
    <message>
        <source>Quality: whole houses, exact path</source>
        <translation>Qualität: ganze Häuser, exakter Weg</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Tension rule</source>
        <translation>Spannungsregel</translation>
    </message>
    <message>
        <source>A &amp;monster adds</source>
        <translation>Ein &amp;Monster addiert</translation>
    </message>
    <message>
        <source>A &amp;room without one takes</source>
        <translation>Ein &amp;Raum ohne Monster senkt um</translation>
    </message>
    <message>
        <source>A &amp;light takes a further</source>
        <translation>Ein &amp;Licht senkt weiter um</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>&amp;Engine</source>
        <translation>&amp;Verfahren</translation>
    </message>
    <message>
        <source>Plot width</source>
        <translation>Grundstücksbreite</translation>
    </message>
    <message>
        <source>Plot height</source>
        <translation>Grundstückshöhe</translation>
    </message>
    <message>
        <source>by</source>
        <translation>mal</translation>
    </message>
    <message>
        <source>tiles</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>The classic search often finds a shorter path than the curve asks for.</source>
        <translation>Die klassische Suche findet oft einen kürzeren Weg, als die Kurve verlangt.</translation>
    </message>
    <message>
        <source>This cannot be built: %1.</source>
        <translation>Das lässt sich nicht bauen: %1.</translation>
    </message>
    <message>
        <source>a &amp;plot of</source>
        <translation>&amp;Grundstück von</translation>
    </message>
    <message>
        <source>Keep within</source>
        <translation>Begrenzen auf</translation>
    </message>
    <message>
        <source>Classic: a genetic algorithm (Lopes, 2017)</source>
        <translation>Klassisch: ein genetischer Algorithmus (Lopes, 2017)</translation>
    </message>
</context>
<context>
    <name>frisson::studio::AlignmentPanel</name>
    <message>
        <source>This cannot be played</source>
        <translation>Dies ist nicht abspielbar</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Screen recording</source>
        <translation>Bildschirmaufnahme</translation>
    </message>
    <message>
        <source>By clock</source>
        <translation>Nach Uhr</translation>
    </message>
    <message>
        <source>Put it where its own date says</source>
        <translation>Dorthin legen, wo ihr eigenes Datum es sagt</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>By markers</source>
        <translation>Nach Markern</translation>
    </message>
    <message>
        <source>Match its markers to those of the other files, and to flashes in the picture</source>
        <translation>Ihre Marker mit denen der anderen Dateien und mit Blitzen im Bild abgleichen</translation>
    </message>
    <message>
        <source>This frame shows…</source>
        <translation>Dieses Bild zeigt…</translation>
    </message>
    <message>
        <source>Say which event is on screen. A second one, far from the first, also sets the drift.</source>
        <translation>Geben Sie an, welches Ereignis zu sehen ist. Ein zweites, weit vom ersten entfernt, legt auch die Drift fest.</translation>
    </message>
    <message>
        <source>It begins with the video</source>
        <translation>Beginnt mit dem Video</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>The time in the video at which the file begins</source>
        <translation>Die Zeit im Video, zu der die Datei beginnt</translation>
    </message>
    <message>
        <source> ppm</source>
        <translation> ppm</translation>
    </message>
    <message>
        <source>How much faster the video&apos;s clock runs, in parts per million. 100 is 0.36 s in an hour.</source>
        <translation>Um wie viel die Uhr des Videos schneller läuft, in Millionsteln. 100 sind 0,36 s pro Stunde.</translation>
    </message>
    <message>
        <source>Begins at</source>
        <translation>Beginnt bei</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Aufnahme %1</translation>
    </message>
    <message>
        <source>No screen recording</source>
        <translation>Keine Bildschirmaufnahme</translation>
    </message>
    <message>
        <source>This participant has none yet.</source>
        <translation>Diese Person hat noch keine.</translation>
    </message>
    <message>
        <source>%1 (not aligned)</source>
        <translation>%1 (nicht ausgerichtet)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, %2 into %3</source>
        <translation>%1, bei %2 in %3</translation>
    </message>
    <message>
        <source>There is no marker to choose. Move the file by the time at which it begins.</source>
        <translation>Es gibt keinen Marker zur Wahl. Verschieben Sie die Datei über die Zeit, zu der sie beginnt.</translation>
    </message>
    <message>
        <source>Align by This Frame</source>
        <translation>An diesem Bild ausrichten</translation>
    </message>
    <message>
        <source>This is the first frame that shows</source>
        <translation>Dies ist das erste Bild mit</translation>
    </message>
</context>
<context>
    <name>frisson::studio::AnnotateWorkspace</name>
    <message>
        <source>&amp;New Study…</source>
        <translation>&amp;Neue Studie…</translation>
    </message>
    <message>
        <source>&amp;Open a Study…</source>
        <translation>Studie ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation>Studie öffnen</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Bewerten</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Sichten</translation>
    </message>
    <message>
        <source>Knob</source>
        <translation>Drehregler</translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation>Meine Annotationen</translation>
    </message>
    <message>
        <source>&amp;Annotate a Video…</source>
        <translation>&amp;Video annotieren…</translation>
    </message>
    <message>
        <source>&amp;Recent Studies</source>
        <translation>&amp;Letzte Studien</translation>
    </message>
    <message>
        <source>&amp;Import Traces or Events…</source>
        <translation>Verläufe oder Ereignisse &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Export All Tables…</source>
        <translation>Alle Tabellen e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Sichten</translation>
    </message>
    <message>
        <source>Working on the study</source>
        <translation>Studie wird bearbeitet</translation>
    </message>
    <message>
        <source>Comparing traces</source>
        <translation>Verläufe werden verglichen</translation>
    </message>
    <message>
        <source>%1 holds no study, no videos and no traces.</source>
        <translation>%1 enthält keine Studie, keine Videos und keine Verläufe.</translation>
    </message>
    <message>
        <source>The first of these is open. To rate several in a row, make a study of them.</source>
        <translation>Das erste davon ist geöffnet. Um mehrere nacheinander zu bewerten, machen Sie eine Studie daraus.</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewerten</translation>
    </message>
    <message>
        <source>Space, or the knob&apos;s button</source>
        <translation>Leertaste oder Reglertaste</translation>
    </message>
    <message>
        <source>Start or pause</source>
        <translation>Start oder Pause</translation>
    </message>
    <message>
        <source>Wheel, arrows, A and Z</source>
        <translation>Mausrad, Pfeile, A und Z</translation>
    </message>
    <message>
        <source>More or less</source>
        <translation>Mehr oder weniger</translation>
    </message>
    <message>
        <source>Drag the knob round</source>
        <translation>Drehregler im Kreis ziehen</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Dasselbe</translation>
    </message>
    <message>
        <source>Drag over the trace</source>
        <translation>Über den Verlauf ziehen</translation>
    </message>
    <message>
        <source>Set the level of a bounded scale</source>
        <translation>Wert einer begrenzten Skala setzen</translation>
    </message>
    <message>
        <source>On the plot in Review</source>
        <translation>Im Diagramm unter Sichten</translation>
    </message>
    <message>
        <source>Click, drag, Left, Right</source>
        <translation>Klick, Ziehen, Links, Rechts</translation>
    </message>
    <message>
        <source>Seek, by a tenth of a second with Shift</source>
        <translation>Spulen, mit Umschalt um eine Zehntelsekunde</translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation>Bild auf, Bild ab</translation>
    </message>
    <message>
        <source>Go from marker to marker</source>
        <translation>Von Marke zu Marke gehen</translation>
    </message>
    <message>
        <source>Wheel, + and -</source>
        <translation>Mausrad, + und -</translation>
    </message>
    <message>
        <source>Zoom, or pan with Shift</source>
        <translation>Zoomen, mit Umschalt verschieben</translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation>Bewerten</translation>
    </message>
    <message>
        <source>&amp;Participants and Results</source>
        <translation>&amp;Teilnehmende und Ergebnisse</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ArousalPage</name>
    <message>
        <source>Pick Track</source>
        <translation>Strecke wählen</translation>
    </message>
    <message>
        <source>Draw the arousal of a lap</source>
        <translation>Erregung einer Runde zeichnen</translation>
    </message>
    <message>
        <source>Arousal R&amp;ises</source>
        <translation>Erregung ste&amp;igt</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Arousal &amp;Falls</source>
        <translation>Erregung &amp;fällt</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Arousal Rises, Falls and Rise&amp;s</source>
        <translation>Erregung steigt, fällt und &amp;steigt</translation>
    </message>
    <message>
        <source>Rise, fall, rise</source>
        <translation>Auf, ab, auf</translation>
    </message>
    <message>
        <source>Use Preset</source>
        <translation>Muster verwenden</translation>
    </message>
    <message>
        <source>Make the selected piece this</source>
        <translation>Das gewählte Teil hierzu machen</translation>
    </message>
    <message>
        <source>Change Piece</source>
        <translation>Teil ändern</translation>
    </message>
    <message>
        <source>Add a Pie&amp;ce</source>
        <translation>Teil &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>A straight after the selected piece, or after the last</source>
        <translation>Eine Gerade nach dem gewählten oder dem letzten Teil</translation>
    </message>
    <message>
        <source>Add Piece</source>
        <translation>Teil hinzufügen</translation>
    </message>
    <message>
        <source>Re&amp;move the Piece</source>
        <translation>Teil &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove Piece</source>
        <translation>Teil entfernen</translation>
    </message>
    <message>
        <source>That cannot be done: the track would run into itself, or leave no way back to the start.</source>
        <translation>Das geht nicht: Die Strecke stieße auf sich selbst oder ließe keinen Weg zurück zum Start.</translation>
    </message>
    <message>
        <source>A track can have up to %1 pieces of your own.</source>
        <translation>Eine Strecke kann bis zu %1 eigene Teile haben.</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genetisch</translation>
    </message>
    <message>
        <source>Go-Explore</source>
        <translation>Go-Explore</translation>
    </message>
    <message>
        <source>Random, as a baseline</source>
        <translation>Zufällig, als Referenz</translation>
    </message>
    <message>
        <source>Designer</source>
        <translation>Designer</translation>
    </message>
    <message>
        <source>Pieces that it places</source>
        <translation>Gesetzte Teile</translation>
    </message>
    <message>
        <source>Tracks that it tries</source>
        <translation>Probierte Strecken</translation>
    </message>
    <message>
        <source>The shortest way of straights and curves then closes each track. Its walls are drawn dimmer.</source>
        <translation>Der kürzeste Weg aus Geraden und Kurven schließt dann jede Strecke. Seine Wände sind blasser gezeichnet.</translation>
    </message>
    <message>
        <source>Over three laps of %3, arousal is predicted to go your way %1 of the time, and the model is %2 sure.</source>
        <translation>Über drei Runden zu %3 folgt die Erregung laut Prognose %1 der Zeit Ihrem Wunsch; das Modell ist zu %2 sicher.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::BatchTreater</name>
    <message>
        <source>The sounds were not treated.</source>
        <translation>Die Klänge wurden nicht bearbeitet.</translation>
    </message>
    <message>
        <source>Folder for the Treated Copies</source>
        <translation>Ordner für die bearbeiteten Kopien</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln treated sound(s) in %1.</source>
        <translation>
            <numerusform>%Ln bearbeiteter Klang in %1 gespeichert.</numerusform>
            <numerusform>%Ln bearbeitete Klänge in %1 gespeichert.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::BrowsePage</name>
    <message>
        <source>Co&amp;llections</source>
        <translation>Samm&amp;lungen</translation>
    </message>
    <message>
        <source>&amp;More Like This</source>
        <translation>&amp;Mehr wie dieser</translation>
    </message>
    <message>
        <source>More like this</source>
        <translation>Ähnliche</translation>
    </message>
    <message>
        <source>&amp;Tenser Than This</source>
        <translation>&amp;Angespannter als dieser</translation>
    </message>
    <message>
        <source>Tenser</source>
        <translation>Angespannter</translation>
    </message>
    <message>
        <source>Tenser than this</source>
        <translation>Angespannter als dieser</translation>
    </message>
    <message>
        <source>&amp;Calmer Than This</source>
        <translation>R&amp;uhiger als dieser</translation>
    </message>
    <message>
        <source>Calmer</source>
        <translation>Ruhiger</translation>
    </message>
    <message>
        <source>Calmer than this</source>
        <translation>Ruhiger als dieser</translation>
    </message>
    <message>
        <source>&amp;Favourite</source>
        <translation>&amp;Favorit</translation>
    </message>
    <message>
        <source>Edit Ta&amp;gs</source>
        <translation>Ta&amp;gs bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>&amp;Sort By</source>
        <translation>S&amp;ortieren nach</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Erregung</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valenz</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautheit</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoriten</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s).</source>
        <translation>
            <numerusform>%Ln Klang.</numerusform>
            <numerusform>%Ln Klänge.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln sound(s).</source>
        <translation>
            <numerusform>%L1 von %Ln Klang.</numerusform>
            <numerusform>%L1 von %Ln Klängen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 The scores are a first guess until you give some answers under Teach.</source>
        <translation>%1 Die Werte sind grob geschätzt, bis Sie unter Anlernen antworten.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be read</source>
        <translation>
            <numerusform>%Ln Datei ist nicht lesbar</numerusform>
            <numerusform>%Ln Dateien sind nicht lesbar</numerusform>
        </translation>
    </message>
    <message>
        <source>You have no favourites yet. Click the star beside a sound to make it one.</source>
        <translation>Sie haben noch keine Favoriten. Klicken Sie dafür auf den Stern neben einem Klang.</translation>
    </message>
    <message>
        <source>No sound passes these filters. Press Esc to clear them.</source>
        <translation>Kein Klang passt zu diesen Filtern. Esc setzt sie zurück.</translation>
    </message>
    <message>
        <source>No other sound is like that. Ask for less, or press Esc.</source>
        <translation>Kein anderer Klang ist so. Verlangen Sie weniger, oder drücken Sie Esc.</translation>
    </message>
    <message numerus="yes">
        <source>The filters under Browse let %Ln sound(s) pass. To give the manors all, cancel and clear them.
A name for this collection:</source>
        <translation>
            <numerusform>Die Filter unter Stöbern lassen %Ln Klang durch. Sollen die Villen alle bekommen, brechen Sie ab und löschen Sie die Filter.
Ein Name für diese Sammlung:</numerusform>
            <numerusform>Die Filter unter Stöbern lassen %Ln Klänge durch. Sollen die Villen alle bekommen, brechen Sie ab und löschen Sie die Filter.
Ein Name für diese Sammlung:</numerusform>
        </translation>
    </message>
    <message>
        <source>C&amp;orrect the Scores</source>
        <translation>Werte k&amp;orrigieren</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>More Like a F&amp;ile…</source>
        <translation>Ähnlich wie eine Date&amp;i…</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Find Sounds Like This File</source>
        <translation>Klänge wie diese Datei finden</translation>
    </message>
    <message>
        <source>No sound fits that. Try other words, or press Esc to clear the filters.</source>
        <translation>Dazu passt kein Klang. Versuchen Sie andere Wörter, am besten englische, oder setzen Sie die Filter mit Esc zurück.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignDocument</name>
    <message>
        <source>Untitled campaign</source>
        <translation>Unbenannte Kampagne</translation>
    </message>
    <message>
        <source>First night</source>
        <translation>Erste Nacht</translation>
    </message>
    <message>
        <source>Second night</source>
        <translation>Zweite Nacht</translation>
    </message>
    <message>
        <source>Last night</source>
        <translation>Letzte Nacht</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignPlayer</name>
    <message>
        <source>a run that is ended early does not count, so the same level comes next.</source>
        <translation>ein abgebrochener Durchlauf zählt nicht, daher folgt dasselbe Level.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignWorkspace</name>
    <message>
        <source>Back to &amp;Levels</source>
        <translation>Zurück zu &amp;Level</translation>
    </message>
    <message>
        <source>The campaign&apos;s arc</source>
        <translation>Bogen der Kampagne</translation>
    </message>
    <message>
        <source>Shape the Arc</source>
        <translation>Bogen formen</translation>
    </message>
    <message>
        <source>&amp;New Campaign</source>
        <translation>&amp;Neue Kampagne</translation>
    </message>
    <message>
        <source>Open a Campaign</source>
        <translation>Kampagne öffnen</translation>
    </message>
    <message>
        <source>Frisson campaigns</source>
        <translation>Frisson-Kampagnen</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>&amp;Level…</translation>
    </message>
    <message>
        <source>Levels and &amp;glTF Models…</source>
        <translation>Level und &amp;glTF-Modelle…</translation>
    </message>
    <message>
        <source>Levels and &amp;Tiled Maps…</source>
        <translation>Level und &amp;Tiled-Karten…</translation>
    </message>
    <message>
        <source>Levels and &amp;Pictures…</source>
        <translation>Level und &amp;Bilder…</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>S&amp;pielen</translation>
    </message>
    <message>
        <source>Working on the run</source>
        <translation>Durchlauf wird bearbeitet</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export läuft</translation>
    </message>
    <message>
        <source>Save the Campaign</source>
        <translation>Kampagne speichern</translation>
    </message>
    <message>
        <source>campaign</source>
        <translation>kampagne</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Name a Folder for the Levels</source>
        <translation>Ordner für die Level benennen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ChannelChooser</name>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Pulswelle</translation>
    </message>
    <message>
        <source>Skin</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Its unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Herz</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Choose Channels</source>
        <translation>Kanäle wählen</translation>
    </message>
    <message>
        <source>As imported</source>
        <translation>Wie importiert</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Nicht angegeben</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ChaptersPanel</name>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Adapt to the player</source>
        <translation>An Spieler anpassen</translation>
    </message>
    <message>
        <source>The campaign&apos;s levels</source>
        <translation>Level der Kampagne</translation>
    </message>
    <message>
        <source>Step towards the arc</source>
        <translation>Schritt zum Bogen</translation>
    </message>
    <message>
        <source>Furthest from the arc</source>
        <translation>Max. Abstand zum Bogen</translation>
    </message>
    <message>
        <source>Never below</source>
        <translation>Nie unter</translation>
    </message>
    <message>
        <source>Never above</source>
        <translation>Nie über</translation>
    </message>
    <message>
        <source>Each frame then starts from the tension of the last run, and goes a step towards the arc.</source>
        <translation>Jede Vorgabe geht dann von der Spannung des letzten Durchlaufs aus und einen Schritt auf den Bogen zu.</translation>
    </message>
    <message>
        <source>Change the Adaptation</source>
        <translation>Anpassung ändern</translation>
    </message>
    <message>
        <source>Rename the Level</source>
        <translation>Level umbenennen</translation>
    </message>
    <message>
        <source>&amp;Add the Level Open in Levels</source>
        <translation>Offenes Level &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Add Level &amp;Files…</source>
        <translation>Level&amp;dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Choose Levels</source>
        <translation>Level wählen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Remove the level</source>
        <translation>Level entfernen</translation>
    </message>
    <message>
        <source>Remove the Level</source>
        <translation>Level entfernen</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>&amp;Open a Copy in Levels</source>
        <translation>&amp;Kopie unter Level öffnen</translation>
    </message>
    <message>
        <source>&amp;Replace by the Level Open in Levels</source>
        <translation>Durch offenes Level &amp;ersetzen</translation>
    </message>
    <message>
        <source>The level was not replaced.</source>
        <translation>Das Level wurde nicht ersetzt.</translation>
    </message>
    <message>
        <source>Replace the Level</source>
        <translation>Level ersetzen</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>No level was added.</source>
        <translation>Kein Level wurde hinzugefügt.</translation>
    </message>
    <message>
        <source>A campaign has at most %1 levels.</source>
        <translation>Eine Kampagne hat höchstens %1 Level.</translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation>Level hinzufügen</translation>
    </message>
    <message>
        <source>Move the Level</source>
        <translation>Level verschieben</translation>
    </message>
</context>
<context>
    <name>frisson::studio::Classroom</name>
    <message>
        <source>the class&apos;s design is not used, and changes to it are not saved. %1</source>
        <translation>der Entwurf der Klasse wird nicht verwendet, und Änderungen daran werden nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>the design is not being saved. %1</source>
        <translation>der Entwurf wird nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>There is one called “%1” already.</source>
        <translation>„%1“ gibt es schon.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ClipsPanel</name>
    <message>
        <source>The study&apos;s clips</source>
        <translation>Die Clips der Studie</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Clips of each condition for one participant</source>
        <translation>Clips je Bedingung für eine Person</translation>
    </message>
    <message>
        <source>Clips</source>
        <translation>Clips</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Videos, sounds, or a table that lists them</source>
        <translation>Videos, Klänge oder eine Tabelle, die sie aufführt</translation>
    </message>
    <message>
        <source>Add Clips</source>
        <translation>Clips hinzufügen</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Faktoren</translation>
    </message>
    <message>
        <source>Move the clip up</source>
        <translation>Clip nach oben</translation>
    </message>
    <message>
        <source>Move the clip down</source>
        <translation>Clip nach unten</translation>
    </message>
    <message>
        <source>Take out of the study</source>
        <translation>Aus der Studie nehmen</translation>
    </message>
    <message>
        <source>Within participants: each gets every level</source>
        <translation>Innerhalb der Personen: Jede erhält alle Stufen</translation>
    </message>
    <message>
        <source>Between participants: each gets one level</source>
        <translation>Zwischen den Personen: Jede erhält eine Stufe</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add a Factor…</source>
        <translation>Faktor hinzufügen…</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>What varies between the clips, such as music</source>
        <translation>Was sich zwischen den Clips ändert, etwa die Musik</translation>
    </message>
    <message>
        <source>Rename a Clip</source>
        <translation>Clip umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>%1 (within)</source>
        <translation>%1 (innerhalb)</translation>
    </message>
    <message>
        <source>%1 (between)</source>
        <translation>%1 (zwischen)</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Give clips the same scene if they show the same footage in different conditions</source>
        <translation>Clips erhalten dieselbe Szene, wenn sie dieselbe Aufnahme in verschiedenen Bedingungen zeigen</translation>
    </message>
    <message>
        <source>Drop videos or sounds here, a folder with a subfolder for each condition, or a table with a column named file.</source>
        <translation>Videos oder Klänge hier ablegen, einen Ordner mit einem Unterordner je Bedingung oder eine Tabelle mit einer Spalte namens file.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CollectCommand</name>
    <message>
        <source>Nothing was collected.</source>
        <translation>Es wurde nichts zusammengestellt.</translation>
    </message>
    <message numerus="yes">
        <source>Collected %Ln sound(s) in %1.</source>
        <translation>
            <numerusform>%Ln Klang in %1 zusammengestellt.</numerusform>
            <numerusform>%Ln Klänge in %1 zusammengestellt.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::CollectDialog</name>
    <message>
        <source>Name the copies by the &amp;Universal Category System</source>
        <translation>Kopien nach dem &amp;Universal Category System benennen</translation>
    </message>
    <message>
        <source>Collect</source>
        <translation>Zusammenstellen</translation>
    </message>
    <message>
        <source>The selected sounds</source>
        <translation>Die ausgewählten Klänge</translation>
    </message>
    <message>
        <source>shortlist</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>All that the list shows</source>
        <translation>Alles, was die Liste zeigt</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoriten</translation>
    </message>
    <message>
        <source>Choose a Folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Makes a folder of copies with their tags, scores and answers. A colleague who adds it to their library gets all of that. Your files are not changed.</source>
        <translation>Erstellt einen Ordner mit Kopien samt Tags, Werten und Antworten. Wer ihn zur eigenen Bibliothek hinzufügt, erhält all das. Ihre Dateien werden nicht verändert.</translation>
    </message>
    <message>
        <source>&amp;Sounds</source>
        <translation>&amp;Klänge</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s).</source>
        <translation>
            <numerusform>%Ln Klang.</numerusform>
            <numerusform>%Ln Klänge.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) by %1.</source>
        <translation>
            <numerusform>%Ln Antwort von %1.</numerusform>
            <numerusform>%Ln Antworten von %1.</numerusform>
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
        <translation>S&amp;palten</translation>
    </message>
    <message>
        <source>As Many as &amp;Fit</source>
        <translation>So viele, wie &amp;passen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ComparisonPanel</name>
    <message>
        <source>Conditions compared</source>
        <translation>Bedingungen im Vergleich</translation>
    </message>
    <message>
        <source>The mean trace of each condition</source>
        <translation>Der mittlere Verlauf jeder Bedingung</translation>
    </message>
    <message>
        <source>The effect size of each contrast</source>
        <translation>Die Effektstärke jedes Kontrasts</translation>
    </message>
    <message>
        <source>Copy the results and methods</source>
        <translation>Ergebnisse und Methoden kopieren</translation>
    </message>
    <message>
        <source>Figures, results and methods</source>
        <translation>Abbildungen, Ergebnisse und Methoden</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CopiesDialog</name>
    <message>
        <source>Your initials or company</source>
        <translation>Ihr Kürzel oder Ihre Firma</translation>
    </message>
    <message>
        <source>The project or library</source>
        <translation>Das Projekt oder die Bibliothek</translation>
    </message>
    <message>
        <source>Save Copies</source>
        <translation>Kopien speichern</translation>
    </message>
    <message numerus="yes">
        <source>Copies of %Ln sound(s), with the same samples and metadata. The originals are not changed.</source>
        <translation>
            <numerusform>Kopie von %Ln Klang, mit denselben Samples und Metadaten. Das Original bleibt unverändert.</numerusform>
            <numerusform>Kopien von %Ln Klängen, mit denselben Samples und Metadaten. Die Originale bleiben unverändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write into each copy</source>
        <translation>In jede Kopie schreiben</translation>
    </message>
    <message>
        <source>&amp;Tags</source>
        <translation>&amp;Tags</translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Beschreibung</translation>
    </message>
    <message>
        <source>&amp;Category</source>
        <translation>&amp;Kategorie</translation>
    </message>
    <message>
        <source>Sco&amp;res</source>
        <translation>We&amp;rte</translation>
    </message>
    <message>
        <source>&amp;Guess a missing category from the label</source>
        <translation>&amp;Fehlende Kategorie aus der Bezeichnung ableiten</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Convert other formats to &amp;WAV</source>
        <translation>Andere Formate in &amp;WAV umwandeln</translation>
    </message>
    <message>
        <source>Name by the &amp;Universal Category System</source>
        <translation>Nach dem &amp;Universal Category System benennen</translation>
    </message>
    <message>
        <source>Cre&amp;ator</source>
        <translation>Ur&amp;heber</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>&amp;Projekt</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Choose a Folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CopyCommands</name>
    <message>
        <source>&amp;Description and Category…</source>
        <translation>&amp;Beschreibung und Kategorie…</translation>
    </message>
    <message>
        <source>Sa&amp;ve Copies…</source>
        <translation>Kopien spei&amp;chern…</translation>
    </message>
    <message>
        <source>S&amp;how in Folder</source>
        <translation>Im Ordner &amp;zeigen</translation>
    </message>
    <message>
        <source>Not every copy was saved.</source>
        <translation>Nicht alle Kopien wurden gespeichert.</translation>
    </message>
    <message>
        <source>Describe</source>
        <translation>Beschreiben</translation>
    </message>
    <message>
        <source>Save Copies</source>
        <translation>Kopien speichern</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln sound(s) in %1.</source>
        <translation>
            <numerusform>%Ln Klang in %1 gespeichert.</numerusform>
            <numerusform>%Ln Klänge in %1 gespeichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be opened.</source>
        <translation>Der Ordner %1 lässt sich nicht öffnen.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::CorpusBar</name>
    <message numerus="yes">
        <source>Learnt from %n change(s) in one race, so there is no other to test it on.</source>
        <translation>
            <numerusform>Aus %n Änderung in einem Rennen gelernt; zum Testen gibt es kein weiteres.</numerusform>
            <numerusform>Aus %n Änderungen in einem Rennen gelernt; zum Testen gibt es kein weiteres.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Learnt from %n change(s) of arousal. On players held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</source>
        <translation>
            <numerusform>Aus %n Änderung der Erregung gelernt. Bei zurückgehaltenen Spielern stimmt die Richtung zu %1; stets die häufigere zu raten ergibt %2.</numerusform>
            <numerusform>Aus %n Änderungen der Erregung gelernt. Bei zurückgehaltenen Spielern stimmt die Richtung zu %1; stets die häufigere zu raten ergibt %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Open a &amp;Corpus…</source>
        <translation>&amp;Korpus öffnen…</translation>
    </message>
    <message>
        <source>Open a corpus…</source>
        <translation>Korpus öffnen…</translation>
    </message>
    <message>
        <source>A table of races and arousal, in Solid Rally&apos;s columns</source>
        <translation>Eine Tabelle mit Rennen und Erregung, in den Spalten von Solid Rally</translation>
    </message>
    <message>
        <source>Open a Corpus</source>
        <translation>Korpus öffnen</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Which of them</source>
        <translation>Welche davon</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Simulated drivers</source>
        <translation>Simulierte Fahrer</translation>
    </message>
    <message>
        <source>Your annotated races</source>
        <translation>Ihre annotierten Rennen</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>These drivers are simulated, and their arousal is made up. For real players, open a corpus in Solid Rally&apos;s columns, or race a few times and annotate each race.</source>
        <translation>Diese Fahrer sind simuliert, ihre Erregung ist erfunden. Für echte Spieler öffnen Sie ein Korpus im Format von Solid Rally, oder fahren und annotieren Sie einige Rennen.</translation>
    </message>
    <message>
        <source>the players stay as they were. %1</source>
        <translation>die Spieler bleiben, wie sie waren. %1</translation>
    </message>
    <message>
        <source>Your races so far hold %1 of the %2 clear changes of arousal that it takes. Race and annotate a few more.</source>
        <translation>Ihre Rennen enthalten bisher %1 der %2 nötigen klaren Änderungen der Erregung. Fahren und annotieren Sie noch einige.</translation>
    </message>
    <message numerus="yes">
        <source>Learnt from %n change(s) of arousal. On races held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</source>
        <translation>
            <numerusform>Aus %n Änderung der Erregung gelernt. Bei zurückgehaltenen Rennen stimmt die Richtung zu %1; stets die häufigere zu raten ergibt %2.</numerusform>
            <numerusform>Aus %n Änderungen der Erregung gelernt. Bei zurückgehaltenen Rennen stimmt die Richtung zu %1; stets die häufigere zu raten ergibt %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::CorrectionCommands</name>
    <message>
        <source>These Are &amp;Calm</source>
        <translation>Diese sind &amp;ruhig</translation>
    </message>
    <message>
        <source>These Are &amp;Tense</source>
        <translation>Diese sind &amp;angespannt</translation>
    </message>
    <message>
        <source>These Are S&amp;leepy</source>
        <translation>Diese sind &amp;einschläfernd</translation>
    </message>
    <message>
        <source>These Are St&amp;irring</source>
        <translation>Diese sind auf&amp;wühlend</translation>
    </message>
    <message>
        <source>These Are &amp;Unpleasant</source>
        <translation>Diese sind &amp;unangenehm</translation>
    </message>
    <message>
        <source>These Are &amp;Pleasant</source>
        <translation>Diese sind an&amp;genehm</translation>
    </message>
    <message>
        <source>&amp;Set a Score…</source>
        <translation>Wert &amp;festlegen…</translation>
    </message>
    <message>
        <source>Put in &amp;Order…</source>
        <translation>In Reihenfolge &amp;bringen…</translation>
    </message>
    <message>
        <source>&amp;Remove Corrections</source>
        <translation>&amp;Korrekturen entfernen</translation>
    </message>
    <message>
        <source>Set a Score</source>
        <translation>Wert festlegen</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln sound(s). 0 is neutral, 2 very high and -2 very low. Similar sounds follow.</source>
        <translation>
            <numerusform>Für %Ln Klang. 0 ist neutral, 2 sehr hoch und -2 sehr niedrig. Ähnliche Klänge folgen.</numerusform>
            <numerusform>Für %Ln Klänge. 0 ist neutral, 2 sehr hoch und -2 sehr niedrig. Ähnliche Klänge folgen.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Dimension</source>
        <translation>&amp;Dimension</translation>
    </message>
    <message>
        <source>&amp;Score</source>
        <translation>&amp;Wert</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Select from 2 to %1 sounds to put in order, with Ctrl or Shift held.</source>
        <translation>Wählen Sie mit gedrückter Strg- oder Umschalttaste 2 bis %1 Klänge aus, um sie zu ordnen.</translation>
    </message>
    <message>
        <source>Remove Corrections</source>
        <translation>Korrekturen entfernen</translation>
    </message>
    <message>
        <source>Correct Scores</source>
        <translation>Werte korrigieren</translation>
    </message>
    <message>
        <source>Correct Label</source>
        <translation>Bezeichnung korrigieren</translation>
    </message>
    <message>
        <source>Correct Role</source>
        <translation>Rolle korrigieren</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DescribeDialog</name>
    <message>
        <source>Description and Category</source>
        <translation>Beschreibung und Kategorie</translation>
    </message>
    <message>
        <source>This id is not in Frisson&apos;s short list. It is written as you typed it.</source>
        <translation>Diese ID steht nicht in Frissons Auswahlliste. Sie wird so geschrieben, wie Sie sie eingegeben haben.</translation>
    </message>
    <message>
        <source>Type a word to find an id of the Universal Category System, or any id, such as DOORWood.</source>
        <translation>Suchen Sie mit einem englischen Wort eine ID des Universal Category System, oder geben Sie eine ein, etwa DOORWood.</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln sound(s). The library keeps these and writes them into copies. An empty field leaves what the file says.</source>
        <translation>
            <numerusform>Für %Ln Klang. Die Bibliothek speichert beides und schreibt es in Kopien. Bei einem leeren Feld gilt, was in der Datei steht.</numerusform>
            <numerusform>Für %Ln Klänge. Die Bibliothek speichert beides und schreibt es in Kopien. Bei einem leeren Feld gilt, was in der Datei steht.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Beschreibung</translation>
    </message>
    <message>
        <source>&amp;Category</source>
        <translation>&amp;Kategorie</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DetailsPanel</name>
    <message numerus="yes">
        <source>%1, %n channel(s)</source>
        <translation>
            <numerusform>%1, %n Kanal</numerusform>
            <numerusform>%1, %n Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>No sound chosen</source>
        <translation>Kein Klang gewählt</translation>
    </message>
    <message>
        <source>Click a sound, or go through the list with the arrow keys. Drag one into another program, or by way of Levels onto a room.</source>
        <translation>Klicken Sie auf einen Klang, oder gehen Sie die Liste mit den Pfeiltasten durch. Ziehen Sie einen in ein anderes Programm oder über Level auf einen Raum.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s)</source>
        <translation>
            <numerusform>%Ln Klang</numerusform>
            <numerusform>%Ln Klänge</numerusform>
        </translation>
    </message>
    <message>
        <source>What is known of the sound</source>
        <translation>Was über den Klang bekannt ist</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Tags, with commas between</source>
        <translation>Tags, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>What is it?</source>
        <translation>Was ist das?</translation>
    </message>
    <message>
        <source>Your label counts in place of what was heard. Empty it to go back.</source>
        <translation>Ihre Bezeichnung zählt anstelle des Gehörten. Leeren Sie das Feld, um zurückzukehren.</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Correct the scores</source>
        <translation>Werte korrigieren</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>%1 bis %2 aus %3</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DocumentFiles</name>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation>Die Datei wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>Die Datei wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DriverPage</name>
    <message>
        <source>&amp;Pin the Point</source>
        <translation>&amp;Punkt anheften</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anheften</translation>
    </message>
    <message>
        <source>Suggestions then keep this point where it is</source>
        <translation>Vorschläge lassen diesen Punkt dann, wo er ist</translation>
    </message>
    <message>
        <source>&amp;Unpin All</source>
        <translation>Alle &amp;lösen</translation>
    </message>
    <message>
        <source>Unpin all</source>
        <translation>Alle lösen</translation>
    </message>
    <message>
        <source>Unpin All</source>
        <translation>Alle lösen</translation>
    </message>
    <message>
        <source>Drag a point, or double-click to pin it.</source>
        <translation>Punkt ziehen oder per Doppelklick anheften.</translation>
    </message>
    <message>
        <source>The speed that this driver should average. A lower one gives harder tracks.</source>
        <translation>Das Tempo, das dieser Fahrer im Mittel fahren soll. Ein niedrigeres ergibt schwerere Strecken.</translation>
    </message>
    <message>
        <source>Wanted pace</source>
        <translation>Zieltempo</translation>
    </message>
    <message>
        <source>harder</source>
        <translation>schwerer</translation>
    </message>
    <message>
        <source>easier</source>
        <translation>leichter</translation>
    </message>
    <message>
        <source>Tracks for this driver come as soon as the model is ready.</source>
        <translation>Strecken für diesen Fahrer kommen, sobald das Modell fertig ist.</translation>
    </message>
    <message>
        <source>This driver averages %1 at most, so these are the easiest tracks that were found.</source>
        <translation>Dieser Fahrer schafft im Mittel höchstens %1; dies sind die leichtesten gefundenen Strecken.</translation>
    </message>
    <message>
        <source>No track slows this driver to less than %1, so these are the hardest that were found.</source>
        <translation>Keine Strecke bremst diesen Fahrer unter %1; dies sind die schwersten gefundenen.</translation>
    </message>
    <message>
        <source>This driver got stuck on every track that was tried.</source>
        <translation>Dieser Fahrer blieb auf jeder probierten Strecke stecken.</translation>
    </message>
    <message>
        <source>Pick Track</source>
        <translation>Strecke wählen</translation>
    </message>
    <message numerus="yes">
        <source>%1 with %n sharp turn(s).</source>
        <translation>
            <numerusform>%1 mit %n Kehre.</numerusform>
            <numerusform>%1 mit %n Kehren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Winding circuits</source>
        <translation>Kurvige Rundkurse</translation>
    </message>
    <message>
        <source>Straightforward: from a rounded rectangle</source>
        <translation>Einfach: aus einem gerundeten Rechteck</translation>
    </message>
    <message>
        <source>Random walk: from a battered rectangle</source>
        <translation>Zufallsweg: aus einem verbeulten Rechteck</translation>
    </message>
    <message>
        <source>Radial: points move in and out</source>
        <translation>Radial: Punkte wandern nach innen und außen</translation>
    </message>
    <message>
        <source> km/h</source>
        <translation> km/h</translation>
    </message>
    <message>
        <source>As much as can be had</source>
        <translation>So viel wie möglich</translation>
    </message>
    <message>
        <source>How tracks start and change</source>
        <translation>Start und Wandel der Strecken</translation>
    </message>
    <message>
        <source>Variation in pace round the lap</source>
        <translation>Tempowechsel in der Runde</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Höchsttempo</translation>
    </message>
    <message>
        <source>Generations of 100 tracks</source>
        <translation>Generationen zu 100 Strecken</translation>
    </message>
    <message>
        <source>Compare the model with other learners</source>
        <translation>Das Modell mit anderen Lernern vergleichen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::DriverPanel</name>
    <message>
        <source>Frisson drivers</source>
        <translation>Frisson-Fahrer</translation>
    </message>
    <message>
        <source>Who drives?</source>
        <translation>Wer fährt?</translation>
    </message>
    <message>
        <source>A simulated fast driver</source>
        <translation>Simulierter schneller Fahrer</translation>
    </message>
    <message>
        <source>A simulated careful driver</source>
        <translation>Simulierter vorsichtiger Fahrer</translation>
    </message>
    <message>
        <source>The general driver</source>
        <translation>Der allgemeine Fahrer</translation>
    </message>
    <message>
        <source>How the models fare</source>
        <translation>Abschneiden der Modelle</translation>
    </message>
    <message>
        <source>Laps</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Drive the &amp;Test Track</source>
        <translation>&amp;Teststrecke fahren</translation>
    </message>
    <message>
        <source>Drive the test track</source>
        <translation>Teststrecke fahren</translation>
    </message>
    <message>
        <source>75 seconds, from which a model of you is evolved</source>
        <translation>75 Sekunden, aus denen ein Modell von Ihnen entsteht</translation>
    </message>
    <message>
        <source>Open a &amp;Driver…</source>
        <translation>Fa&amp;hrer öffnen…</translation>
    </message>
    <message>
        <source>Open a Driver</source>
        <translation>Fahrer öffnen</translation>
    </message>
    <message>
        <source>&amp;Save the Driver&apos;s Model…</source>
        <translation>Fahrer&amp;modell speichern…</translation>
    </message>
    <message>
        <source>Who drives</source>
        <translation>Wer fährt</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Sie</translation>
    </message>
    <message>
        <source>Stopped early, with the best model so far. Choose the driver again to finish it.</source>
        <translation>Vorzeitig mit dem bisher besten Modell beendet. Wählen Sie den Fahrer erneut, um es fertigzustellen.</translation>
    </message>
    <message>
        <source>The driver was not opened.</source>
        <translation>Der Fahrer wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>Evolving a model that drives like this. Its ghost is the yellow car.</source>
        <translation>Ein Modell, das so fährt, entsteht. Sein Geist ist das gelbe Auto.</translation>
    </message>
    <message>
        <source>This driver</source>
        <translation>Dieser Fahrer</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>no model was made of that drive. It takes all 75 seconds, and half a lap at least.</source>
        <translation>aus dieser Fahrt entstand kein Modell. Nötig sind alle 75 Sekunden und mindestens eine halbe Runde.</translation>
    </message>
    <message>
        <source>Evolved model (yellow)</source>
        <translation>Evolviertes Modell (gelb)</translation>
    </message>
    <message>
        <source>Baseline: backpropagation</source>
        <translation>Referenz: Backpropagation</translation>
    </message>
    <message>
        <source>Baseline: nearest neighbour</source>
        <translation>Referenz: nächster Nachbar</translation>
    </message>
    <message>
        <source>Test drive (green)</source>
        <translation>Testfahrt (grün)</translation>
    </message>
    <message>
        <source>At the waypoints, its speed is %1 off and its line %2 m.</source>
        <translation>An den Wegpunkten weicht sein Tempo um %1 ab, seine Linie um %2 m.</translation>
    </message>
    <message>
        <source>In 75 seconds on the test track: the mean of five drives</source>
        <translation>In 75 Sekunden auf der Teststrecke: Mittel aus fünf Fahrten</translation>
    </message>
    <message>
        <source>Tracks that it has never seen, and gets round</source>
        <translation>Unbekannte Strecken, die es schafft</translation>
    </message>
    <message>
        <source>Save the Driver&apos;s Model</source>
        <translation>Fahrermodell speichern</translation>
    </message>
    <message>
        <source>driver</source>
        <translation>fahrer</translation>
    </message>
    <message>
        <source>The driver was not saved.</source>
        <translation>Der Fahrer wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Finishes</source>
        <translation>Im Ziel</translation>
    </message>
    <message>
        <source>On the last 25 seconds, which it never saw, the model&apos;s time is %1 off. Guessing a constant speed is %2 off.</source>
        <translation>In den letzten 25 Sekunden, die es nie gesehen hat, weicht die Zeit des Modells um %1 ab. Ein konstantes Tempo zu raten weicht um %2 ab.</translation>
    </message>
    <message>
        <source>A ready-made driver. Drive the test track to have tracks made for you.</source>
        <translation>Ein fertiger Fahrer. Fahren Sie die Teststrecke, um eigene Strecken zu erhalten.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::EffectsPage</name>
    <message>
        <source>Change Effects</source>
        <translation>Effekte ändern</translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation>Der Klang wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Add an effect</source>
        <translation>Neuer Effekt</translation>
    </message>
    <message>
        <source>Hear it plain</source>
        <translation>Original hören</translation>
    </message>
    <message>
        <source>Switch between the plain and the treated sound as it plays</source>
        <translation>Beim Abspielen zwischen Original und bearbeitetem Klang wechseln</translation>
    </message>
    <message>
        <source>Judge it blind</source>
        <translation>Blind urteilen</translation>
    </message>
    <message>
        <source>Answer a question on the plain and the treated sound, and so teach the model</source>
        <translation>Eine Frage zu Original und bearbeitetem Klang beantworten und so das Modell anlernen</translation>
    </message>
    <message>
        <source>Save as a new file…</source>
        <translation>Als neue Datei…</translation>
    </message>
    <message>
        <source>Trying effects</source>
        <translation>Effekte werden probiert</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Speichern läuft</translation>
    </message>
    <message>
        <source>Effects on %1</source>
        <translation>Effekte auf %1</translation>
    </message>
    <message>
        <source>Choose a sound under Browse first</source>
        <translation>Wählen Sie zuerst unter Stöbern einen Klang</translation>
    </message>
    <message>
        <source>Expected change, at the same loudness:</source>
        <translation>Erwartete Änderung bei gleicher Lautheit:</translation>
    </message>
    <message>
        <source>It cannot be made as loud as before. Expected change:</source>
        <translation>So laut wie zuvor geht es nicht. Erwartete Änderung:</translation>
    </message>
    <message>
        <source>Save as a New File</source>
        <translation>Als neue Datei speichern</translation>
    </message>
    <message>
        <source>WAV sounds</source>
        <translation>WAV-Klänge</translation>
    </message>
    <message>
        <source>Saved %1, and added it to the library.</source>
        <translation>%1 gespeichert und in die Bibliothek aufgenommen.</translation>
    </message>
    <message>
        <source>That preset cannot be used.</source>
        <translation>Dieses Preset ist nicht verwendbar.</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Presets</translation>
    </message>
    <message>
        <source>Choose an Impulse Response</source>
        <translation>Impulsantwort wählen</translation>
    </message>
    <message>
        <source>Impulse responses</source>
        <translation>Impulsantworten</translation>
    </message>
    <message>
        <source>That file cannot be used.</source>
        <translation>Diese Datei ist nicht verwendbar.</translation>
    </message>
    <message>
        <source>treated</source>
        <comment>ends the name of a file</comment>
        <translation>bearbeitet</translation>
    </message>
    <message>
        <source>Treat with a Preset</source>
        <translation>Mit einem Preset bearbeiten</translation>
    </message>
    <message>
        <source>Treat the selection…</source>
        <translation>Auf Auswahl…</translation>
    </message>
    <message>
        <source>Save a copy with these effects of each sound that is selected under Browse</source>
        <translation>Von jedem in der Liste ausgewählten Klang eine Kopie mit diesen Effekten speichern</translation>
    </message>
    <message>
        <source>Treating the sounds</source>
        <translation>Klänge werden bearbeitet</translation>
    </message>
    <message>
        <source>Preparing the file to drag</source>
        <translation>Datei zum Ziehen wird vorbereitet</translation>
    </message>
    <message>
        <source>Not changed: %1.</source>
        <translation>Nicht geändert: %1.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ElementsDialog</name>
    <message>
        <source>&amp;Add an Element</source>
        <translation>Element &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Your Own Elements</source>
        <translation>Eigene Elemente</translation>
    </message>
    <message>
        <source>A trap, a medicine chest, a view: whatever a room can hold beside a monster and a light. Its effect is added to the room&apos;s tension, and suggestions use it to follow your curve more finely.</source>
        <translation>Eine Falle, ein Arzneischrank, eine Aussicht: was ein Raum außer Monster und Licht enthalten kann. Die Wirkung wird zur Spannung des Raums addiert, und Vorschläge folgen damit Ihrer Kurve genauer.</translation>
    </message>
    <message>
        <source>Trap</source>
        <translation>Falle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>A multiple of 0.05. Below 0, it calms.</source>
        <translation>Ein Vielfaches von 0,05. Unter 0 beruhigt es.</translation>
    </message>
    <message>
        <source>Remove this element</source>
        <translation>Dieses Element entfernen</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Stands in the room</source>
        <translation>Steht im Raum</translation>
    </message>
    <message>
        <source>What it does in the game</source>
        <translation>Was es im Spiel tut</translation>
    </message>
    <message>
        <source>What sets it off</source>
        <translation>Was es auslöst</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FilterBar</name>
    <message>
        <source>&amp;Clear Filters</source>
        <translation>Filter &amp;leeren</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Part of the library</source>
        <translation>Teil der Bibliothek</translation>
    </message>
    <message>
        <source>in every way</source>
        <translation>zwar in allem</translation>
    </message>
    <message>
        <source>nothing else</source>
        <translation>sonst nichts</translation>
    </message>
    <message>
        <source>Like it, and</source>
        <translation>Ähnlich, und</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Vergleich beenden</translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation>Verglichen mit %1</translation>
    </message>
    <message>
        <source>Describe a sound, or search names and tags</source>
        <translation>Klang auf Englisch beschreiben oder Namen suchen</translation>
    </message>
    <message>
        <source>Sounds that have every word come first, and then those that mean or sound the same.
Put &quot;two words&quot; in quotes, a minus before a -word to leave it out, and OR between alternatives.</source>
        <translation>Zuerst kommen Klänge mit allen Wörtern, dann solche, die dasselbe bedeuten oder so klingen.
Setzen Sie &quot;zwei Wörter&quot; in Anführungszeichen, ein Minus vor ein unerwünschtes -Wort und OR zwischen Alternativen.</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Any role</source>
        <translation>Jede Rolle</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FindingsPanel</name>
    <message>
        <source>Traces</source>
        <translation>Verläufe</translation>
    </message>
    <message>
        <source>Participant</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>Leave the chosen traces out of all figures, or take them back</source>
        <translation>Gewählte Verläufe aus allen Kennzahlen ausschließen oder wieder aufnehmen</translation>
    </message>
    <message>
        <source>Leave Out All &amp;Flagged</source>
        <translation>Alle Au&amp;ffälligen ausschließen</translation>
    </message>
    <message>
        <source>Leave out flagged</source>
        <translation>Auffällige ausschließen</translation>
    </message>
    <message>
        <source>&amp;Delete Traces…</source>
        <translation>Verläufe &amp;löschen…</translation>
    </message>
    <message>
        <source>The correlation with the mean of the others</source>
        <translation>Die Korrelation mit dem Mittel der anderen</translation>
    </message>
    <message>
        <source>The correlation with the known curve</source>
        <translation>Die Korrelation mit der bekannten Kurve</translation>
    </message>
    <message>
        <source>From %1 at %2.</source>
        <translation>Grundlage: %1, %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln Verlauf</numerusform>
            <numerusform>%Ln Verläufe</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moment(s)</source>
        <translation>
            <numerusform>%Ln Moment</numerusform>
            <numerusform>%Ln Momente</numerusform>
        </translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgeschlossen</translation>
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
Sitzung %2
Angesehen bis %3</translation>
    </message>
    <message>
        <source>Kept: %1 of %2.</source>
        <translation>Behalten: %1 von %2.</translation>
    </message>
    <message>
        <source>Median r with the curve: %1, of %2.</source>
        <translation>Median von r mit der Kurve: %1 (%2).</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>undefiniert</translation>
    </message>
    <message>
        <source>&amp;Take Back In</source>
        <translation>Wieder &amp;aufnehmen</translation>
    </message>
    <message>
        <source>&amp;Leave Out…</source>
        <translation>&amp;Ausschließen…</translation>
    </message>
    <message>
        <source>Take back in</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Leave out…</source>
        <translation>Ausschließen…</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>The reason, for the record:</source>
        <translation>Der Grund, fürs Protokoll:</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>rückgängig gemacht</translation>
    </message>
    <message>
        <source>Take Back In</source>
        <translation>Wieder aufnehmen</translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln trace(s)?</source>
        <translation>
            <numerusform>%Ln Verlauf löschen?</numerusform>
            <numerusform>%Ln Verläufe löschen?</numerusform>
        </translation>
    </message>
    <message>
        <source>This cannot be undone. A file that they were imported from is not touched.</source>
        <translation>Das lässt sich nicht rückgängig machen. Eine Datei, aus der importiert wurde, bleibt unberührt.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>r, others</source>
        <translation>r, andere</translation>
    </message>
    <message>
        <source>r, curve</source>
        <translation>r, Kurve</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Also those flagged for disagreeing, which makes the others seem to agree more</source>
        <translation>Auch die wegen Abweichung auffälligen, wodurch die übrigen einiger wirken</translation>
    </message>
    <message>
        <source>%1: %L2</source>
        <translation>%1: %L2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s) left out (%1). Undo takes that back.</source>
        <translation>
            <numerusform>%Ln Verlauf ausgeschlossen (%1). Rückgängig nimmt das zurück.</numerusform>
            <numerusform>%Ln Verläufe ausgeschlossen (%1). Rückgängig nimmt das zurück.</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a measure to see what it says. The intervals are for other raters and other footage like these.</source>
        <translation>Wählen Sie ein Maß, um zu sehen, was es besagt. Die Intervalle gelten für andere Bewertende und Aufnahmen dieser Art.</translation>
    </message>
    <message>
        <source>SDA (by chance %1)</source>
        <translation>SDA (durch Zufall %1)</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FolderPane</name>
    <message>
        <source>Folder T&amp;ree</source>
        <translation>Ordner&amp;baum</translation>
    </message>
    <message>
        <source>Show or hide the folder tree</source>
        <translation>Ordnerbaum ein- oder ausblenden</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FoldersDialog</name>
    <message>
        <source>Folders</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Folders in the library</source>
        <translation>Ordner der Bibliothek</translation>
    </message>
    <message>
        <source>Files that cannot be read</source>
        <translation>Nicht lesbare Dateien</translation>
    </message>
    <message>
        <source>&amp;Remove from the Library</source>
        <translation>Aus der Bibliothek &amp;entfernen</translation>
    </message>
    <message>
        <source>No file is deleted. Answers and tags come back if the sounds do.</source>
        <translation>Keine Datei wird gelöscht. Antworten und Tags kehren mit den Klängen zurück.</translation>
    </message>
    <message numerus="yes">
        <source>%1  (%Ln sound(s))</source>
        <translation>
            <numerusform>%1  (%Ln Klang)</numerusform>
            <numerusform>%1  (%Ln Klänge)</numerusform>
        </translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::FramePanel</name>
    <message>
        <source>Stretch Curve</source>
        <translation>Kurve strecken</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>&amp;Muster</translation>
    </message>
    <message>
        <source>Use Preset</source>
        <translation>Muster verwenden</translation>
    </message>
    <message>
        <source>&amp;Invent a Frame…</source>
        <translation>Vorgabe er&amp;finden…</translation>
    </message>
    <message>
        <source>Invent…</source>
        <translation>Erfinden…</translation>
    </message>
    <message>
        <source>Evolve a curve for a kind of story</source>
        <translation>Eine Kurve für eine Art von Geschichte entwickeln</translation>
    </message>
    <message>
        <source>&amp;Add Room</source>
        <translation>Raum &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Add a room after the selected one</source>
        <translation>Einen Raum nach dem gewählten hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove Room</source>
        <translation>Raum &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove the selected room</source>
        <translation>Den gewählten Raum entfernen</translation>
    </message>
    <message>
        <source>Stretch the curve over this many rooms</source>
        <translation>Die Kurve auf so viele Räume strecken</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>Draw a frame</source>
        <translation>Vorgabe zeichnen</translation>
    </message>
    <message>
        <source>&amp;Wish for This Room…</source>
        <translation>&amp;Wunsch für diesen Raum…</translation>
    </message>
    <message>
        <source>The H&amp;ouse…</source>
        <translation>Das H&amp;aus…</translation>
    </message>
    <message>
        <source>House…</source>
        <translation>Haus…</translation>
    </message>
    <message>
        <source>Storeys, the number of rooms, and rooms off the path</source>
        <translation>Geschosse, die Zahl der Räume und Räume abseits des Wegs</translation>
    </message>
    <message>
        <source>Horror Pal&amp;ette</source>
        <translation>Horror-&amp;Palette</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Build dread from whispers, failing lights and other events. Without it, only monsters raise the tension.</source>
        <translation>Grauen aus Flüstern, erlöschenden Lichtern und anderen Ereignissen aufbauen. Ohne sie steigern nur Monster die Spannung.</translation>
    </message>
    <message>
        <source>Change Wish</source>
        <translation>Wunsch ändern</translation>
    </message>
    <message>
        <source>Change House</source>
        <translation>Haus ändern</translation>
    </message>
    <message>
        <source>Change Palette</source>
        <translation>Palette wechseln</translation>
    </message>
    <message>
        <source>The palette cannot be added.</source>
        <translation>Die Palette lässt sich nicht hinzufügen.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::GameWindow</name>
    <message>
        <source>Paused</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>F11 for the whole screen</source>
        <translation>F11 für Vollbild</translation>
    </message>
</context>
<context>
    <name>frisson::studio::GrowthBar</name>
    <message>
        <source>Lean to my picks</source>
        <translation>Meiner Wahl folgen</translation>
    </message>
    <message>
        <source>From close to mine to surprise me</source>
        <translation>Von nah an meiner bis überraschend</translation>
    </message>
    <message>
        <source>How much of your manor the suggestions keep. Locked rooms always stay.</source>
        <translation>Wie viel von Ihrer Villa die Vorschläge behalten. Gesperrte Räume bleiben immer.</translation>
    </message>
    <message>
        <source>Offer more manors with the traits of those that you have taken</source>
        <translation>Mehr Villen mit den Merkmalen derer anbieten, die Sie gewählt haben</translation>
    </message>
    <message>
        <source>Close to mine</source>
        <translation>Nah an meiner</translation>
    </message>
    <message>
        <source>Surprise me</source>
        <translation>Überraschend</translation>
    </message>
    <message>
        <source>Keep my walls</source>
        <translation>Wände behalten</translation>
    </message>
    <message>
        <source>Only place the monsters, lights and events anew</source>
        <translation>Nur Monster, Lichter und Ereignisse neu verteilen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::HouseDialog</name>
    <message>
        <source>and a &amp;cellar</source>
        <translation>und ein &amp;Keller</translation>
    </message>
    <message>
        <source>at &amp;most</source>
        <translation>höch&amp;stens</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>The House</source>
        <translation>Das Haus</translation>
    </message>
    <message>
        <source>Storeys above ground</source>
        <translation>Oberirdische Geschosse</translation>
    </message>
    <message>
        <source>The most rooms that the whole house may have</source>
        <translation>So viele Räume darf das ganze Haus höchstens haben</translation>
    </message>
    <message>
        <source>Rooms in all</source>
        <translation>Räume insgesamt</translation>
    </message>
    <message>
        <source>Rooms off the path</source>
        <translation>Räume abseits des Wegs</translation>
    </message>
    <message>
        <source>&amp;Kinds of Room…</source>
        <translation>&amp;Raumarten…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Any room</source>
        <translation>Beliebiger Raum</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportDialog</name>
    <message>
        <source>&amp;Everything that is not a wall is floor</source>
        <translation>&amp;Alles, was keine Wand ist, ist Boden</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>A gap in a wall, or a corridor, of up to this many tiles parts two rooms. With 0, only doors do.</source>
        <translation>Eine Lücke in der Wand oder ein Gang bis zu so vielen Kacheln trennt zwei Räume. Bei 0 tun das nur Türen.</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Level</translation>
    </message>
    <message>
        <source>Widest &amp;gap that is a doorway</source>
        <translation>&amp;Breiteste Lücke, die eine Tür ist</translation>
    </message>
    <message>
        <source>What is what</source>
        <translation>Was ist was</translation>
    </message>
    <message>
        <source>Click a row to see where it is on the map.</source>
        <translation>Klicken Sie auf eine Zeile, um sie auf der Karte zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n Raum</numerusform>
            <numerusform>%n Räume</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s)</source>
        <translation>
            <numerusform>%n Tür</numerusform>
            <numerusform>%n Türen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n monster(s)</source>
        <translation>
            <numerusform>%n Monster</numerusform>
            <numerusform>%n Monster</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n light(s)</source>
        <translation>
            <numerusform>%n Licht</numerusform>
            <numerusform>%n Lichter</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>No level</source>
        <translation>Kein Level</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportRoles</name>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Wird zu</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Tür</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Treppe</translation>
    </message>
    <message>
        <source>Monster</source>
        <translation>Monster</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Room name</source>
        <translation>Raumname</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Gemischt</translation>
    </message>
</context>
<context>
    <name>frisson::studio::InventDialog</name>
    <message>
        <source>alone</source>
        <translation>allein</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>or</source>
        <translation>oder</translation>
    </message>
    <message>
        <source>Invent a Frame</source>
        <translation>Vorgabe erfinden</translation>
    </message>
    <message>
        <source>Alone, and, or</source>
        <translation>Allein, und, oder</translation>
    </message>
    <message>
        <source>Second shape</source>
        <translation>Zweite Form</translation>
    </message>
    <message>
        <source>A&amp;nother</source>
        <translation>&amp;Noch eine</translation>
    </message>
    <message>
        <source>&amp;Use This Frame</source>
        <translation>&amp;Vorgabe verwenden</translation>
    </message>
    <message>
        <source>A &amp;story with</source>
        <translation>&amp;Geschichte mit</translation>
    </message>
    <message>
        <source>&amp;Rooms</source>
        <translation>&amp;Räume</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>See&amp;d</translation>
    </message>
</context>
<context>
    <name>frisson::studio::KindsDialog</name>
    <message>
        <source>A house may have se&amp;veral</source>
        <translation>Ein Haus kann meh&amp;rere haben</translation>
    </message>
    <message>
        <source>Kinds of Room</source>
        <translation>Raumarten</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>What each kind is usually like. Suggestions lean this way, and your kinds are saved with the level.</source>
        <translation>Wie jede Art üblicherweise ist. Die Vorschläge richten sich danach, und Ihre Arten werden mit dem Level gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Größe</translation>
    </message>
    <message>
        <source>S&amp;hape</source>
        <translation>&amp;Form</translation>
    </message>
    <message>
        <source>S&amp;torey</source>
        <translation>Ge&amp;schoss</translation>
    </message>
    <message>
        <source>F&amp;inish</source>
        <translation>Ma&amp;terial</translation>
    </message>
    <message>
        <source>&amp;Next to</source>
        <translation>&amp;Neben</translation>
    </message>
    <message>
        <source>&amp;Furniture</source>
        <translation>&amp;Möbel</translation>
    </message>
    <message>
        <source>Add a Kind of Room</source>
        <translation>Raumart hinzufügen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Zurücksetzen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::KnobPage</name>
    <message>
        <source>Last signal: a turn of %1</source>
        <translation>Letztes Signal: Drehung um %1</translation>
    </message>
    <message>
        <source>Last signal: channel %1, controller %2, value %3</source>
        <translation>Letztes Signal: Kanal %1, Controller %2, Wert %3</translation>
    </message>
    <message>
        <source>Last signal: axis %1 at %2</source>
        <translation>Letztes Signal: Achse %1 bei %2</translation>
    </message>
    <message>
        <source>Last signal: the button, which starts and pauses</source>
        <translation>Letztes Signal: die Taste für Start und Pause</translation>
    </message>
    <message>
        <source>two&apos;s complement</source>
        <translation>das Zweierkomplement</translation>
    </message>
    <message>
        <source>an offset of 64</source>
        <translation>einen Versatz von 64</translation>
    </message>
    <message>
        <source>sign and magnitude</source>
        <translation>Vorzeichen und Betrag</translation>
    </message>
    <message>
        <source>a controller for each way</source>
        <translation>einen Controller je Richtung</translation>
    </message>
    <message>
        <source>Learnt: it counts backwards, so it is reversed.</source>
        <translation>Gelernt: Er zählt rückwärts und wird daher umgekehrt.</translation>
    </message>
    <message>
        <source>Learnt: right is more.</source>
        <translation>Gelernt: Rechts ist mehr.</translation>
    </message>
    <message>
        <source>%1 It uses %2.</source>
        <translation>%1 Er nutzt %2.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Commands that give the permission</source>
        <translation>Befehle, die die Berechtigung erteilen</translation>
    </message>
    <message>
        <source>Copy the commands</source>
        <translation>Befehle kopieren</translation>
    </message>
    <message>
        <source>Plug in a Griffin PowerMate, a Surface Dial, a Contour Shuttle, a volume knob, a MIDI controller or a gamepad, and it appears here. The wheel, the keys and the knob on screen always work.</source>
        <translation>Schließen Sie Griffin PowerMate, Surface Dial, Contour Shuttle, einen Lautstärkeregler, MIDI-Controller oder ein Gamepad an, und das Gerät erscheint hier. Mausrad, Tasten und Bildschirmregler gehen immer.</translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation>Live-Signal</translation>
    </message>
    <message>
        <source>Turn it left, then let it rest.</source>
        <translation>Nach links drehen, dann ruhen lassen.</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Umgekehrt</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Only the wheel, the keys and the knob on screen</source>
        <translation>Nur Mausrad, Tasten und Bildschirmregler</translation>
    </message>
    <message>
        <source>%1 (needs a permission)</source>
        <translation>%1 (braucht Berechtigung)</translation>
    </message>
    <message>
        <source>The chosen device (unplugged)</source>
        <translation>Das gewählte Gerät (getrennt)</translation>
    </message>
    <message>
        <source>You may not read %1, which is the %2. Run this in a terminal to add a udev rule, and then plug it in again.</source>
        <translation>Sie dürfen %1 (%2) nicht lesen. Führen Sie dies in einem Terminal aus, um eine udev-Regel anzulegen, und schließen Sie das Gerät dann neu an.</translation>
    </message>
    <message>
        <source>Turn the %1.</source>
        <translation>Drehen Sie am Gerät „%1“.</translation>
    </message>
    <message>
        <source>Scroll here, or drag the knob round.</source>
        <translation>Hier scrollen oder den Drehregler im Kreis ziehen.</translation>
    </message>
    <message>
        <source>MIDI encoders differ. Let Frisson learn this one.</source>
        <translation>MIDI-Encoder sind verschieden. Lassen Sie Frisson diesen lernen.</translation>
    </message>
    <message>
        <source>Learn how it turns</source>
        <translation>Drehung lernen</translation>
    </message>
    <message>
        <source>Stop learning</source>
        <translation>Lernen beenden</translation>
    </message>
    <message>
        <source>Now turn it right, then let it rest.</source>
        <translation>Nun nach rechts drehen, dann ruhen lassen.</translation>
    </message>
    <message>
        <source>an offset of 16</source>
        <translation>einen Versatz von 16</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryForm</name>
    <message>
        <source>Learn from</source>
        <translation>Lernen aus</translation>
    </message>
    <message>
        <source>The library&apos;s answers</source>
        <translation>Antworten der Bibliothek</translation>
    </message>
    <message>
        <source>Sounds and a file of pairs</source>
        <translation>Klänge und Datei mit Paaren</translation>
    </message>
    <message>
        <source>Objects and pairs (pyPLT)</source>
        <translation>Objekte und Paare (pyPLT)</translation>
    </message>
    <message>
        <source>Objects with ratings (pyPLT)</source>
        <translation>Bewertete Objekte (pyPLT)</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Object ids</source>
        <translation>Objekt-IDs</translation>
    </message>
    <message>
        <source>Pair ids</source>
        <translation>Paar-IDs</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Two ratings make a pair if they differ by more than this</source>
        <translation>Zwei Bewertungen bilden ein Paar, wenn sie sich um mehr als dies unterscheiden</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Gedächtnis</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Alle Zeilen</translation>
    </message>
    <message>
        <source>How many rows apart two ratings may be</source>
        <translation>Wie viele Zeilen zwei Bewertungen auseinanderliegen dürfen</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimension</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>14 perceptual</source>
        <translation>14 perzeptive</translation>
    </message>
    <message>
        <source>384 of INTERSPEECH 2009</source>
        <translation>384 aus INTERSPEECH 2009</translation>
    </message>
    <message>
        <source>Their 288 of MFCC</source>
        <translation>Davon die 288 der MFCC</translation>
    </message>
    <message>
        <source>Learner</source>
        <translation>Lerner</translation>
    </message>
    <message>
        <source>All four</source>
        <translation>Alle vier</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Hidden neurons</source>
        <translation>Verdeckte Neuronen</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>Epochen</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Lernrate</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Sequential forward</source>
        <translation>Sequenziell vorwärts</translation>
    </message>
    <message>
        <source>Sequential backward</source>
        <translation>Sequenziell rückwärts</translation>
    </message>
    <message>
        <source>Hold out</source>
        <translation>Zurückhalten</translation>
    </message>
    <message>
        <source>Each way in turn</source>
        <translation>Beides nacheinander</translation>
    </message>
    <message>
        <source>Sounds or objects</source>
        <translation>Klänge oder Objekte</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Folds</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Choose the files to learn from first.</source>
        <translation>Wählen Sie zuerst die Dateien, aus denen gelernt wird.</translation>
    </message>
    <message>
        <source>Default for the learner</source>
        <translation>Standard des Lerners</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryPage</name>
    <message>
        <source>Experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>The experiment was cancelled.</source>
        <translation>Das Experiment wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Choose what to learn from, and press Run.

Each learner is tested on answers that it has not seen. It starts from nothing, without the stock model, and features are scaled and selected inside each fold.</source>
        <translation>Wählen Sie, woraus gelernt wird, und drücken Sie Starten.

Jeder Lerner wird an Antworten getestet, die er nicht kennt. Er beginnt bei null, ohne das mitgelieferte Modell, und Merkmale werden in jedem Fold skaliert und ausgewählt.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Save the figures…</source>
        <translation>Zahlen speichern…</translation>
    </message>
    <message>
        <source>Save the Figures</source>
        <translation>Zahlen speichern</translation>
    </message>
    <message>
        <source>Save the order…</source>
        <translation>Folge speichern…</translation>
    </message>
    <message>
        <source>Save the Global Order</source>
        <translation>Gesamtreihenfolge speichern</translation>
    </message>
    <message>
        <source>Notes on the results</source>
        <translation>Hinweise zu den Ergebnissen</translation>
    </message>
    <message>
        <source>Running… Selecting among hundreds of features can take many minutes.</source>
        <translation>Läuft… Die Auswahl aus Hunderten Merkmalen kann viele Minuten dauern.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>experiment</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>Die Datei wurde nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryRun</name>
    <message>
        <source>Gaussian process</source>
        <translation>Gauß-Prozess</translation>
    </message>
    <message>
        <source>Linear RankSVM</source>
        <translation>Lineare RankSVM</translation>
    </message>
    <message>
        <source>RBF RankSVM</source>
        <translation>RBF-RankSVM</translation>
    </message>
    <message>
        <source>Neural network</source>
        <translation>Neuronales Netz</translation>
    </message>
    <message>
        <source>There is no answer on this dimension that prefers one sound. Give some under Teach.</source>
        <translation>Zu dieser Dimension zieht keine Antwort einen Klang vor. Geben Sie unter Anlernen einige.</translation>
    </message>
    <message>
        <source>%1, sounds held out</source>
        <translation>%1, Klänge zurückgehalten</translation>
    </message>
    <message>
        <source>%1, objects held out</source>
        <translation>%1, Objekte zurückgehalten</translation>
    </message>
    <message>
        <source>%1, pairs held out</source>
        <translation>%1, Paare zurückgehalten</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1, fitted to the same answers</source>
        <translation>%1, an dieselben Antworten angepasst</translation>
    </message>
    <message>
        <source>Preference</source>
        <translation>Präferenz</translation>
    </message>
    <message>
        <source>Answers: %1, and %2 ties left out. Objects: %3. %4</source>
        <translation>Antworten: %1, dazu %2 Unentschieden ausgelassen. Objekte: %3. %4</translation>
    </message>
    <message>
        <source>The baseline always takes the side that won more often.</source>
        <translation>Die Referenz wählt stets die Seite, die öfter gewann.</translation>
    </message>
    <message>
        <source>The pairs do not record sides, so the baseline is chance.</source>
        <translation>Die Paare nennen keine Seiten, daher ist die Referenz der Zufall.</translation>
    </message>
    <message>
        <source>There are no answers on %1 to compare with.</source>
        <translation>Es gibt keine Antworten zu %1 zum Vergleichen.</translation>
    </message>
    <message>
        <source>the feature %1</source>
        <translation>Merkmal %1</translation>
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
        <translation>Kendalls Tau der Gesamtreihenfolge mit %1: %2 (%3)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1. Features chosen, and in how many folds: %2</source>
        <translation>%1. Gewählte Merkmale, und in wie vielen Folds: %2</translation>
    </message>
    <message>
        <source>%1. Features removed, and in how many folds: %2</source>
        <translation>%1. Entfernte Merkmale, und in wie vielen Folds: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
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
        <translation>Für die Schaltflächen, die sie sehen, und die Texte von Frisson. Ihre eigenen Texte bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>As in the studio</source>
        <translation>Wie im Studio</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayerCommands</name>
    <message>
        <source>Change Gain</source>
        <translation>Pegel ändern</translation>
    </message>
    <message>
        <source>Pin Sound</source>
        <translation>Klang anheften</translation>
    </message>
    <message>
        <source>Unpin Sound</source>
        <translation>Klang lösen</translation>
    </message>
    <message>
        <source>Change Loop</source>
        <translation>Schleife ändern</translation>
    </message>
    <message>
        <source>Change Trigger</source>
        <translation>Auslöser ändern</translation>
    </message>
    <message>
        <source>Move Source</source>
        <translation>Quelle verschieben</translation>
    </message>
    <message>
        <source>Remove Sound</source>
        <translation>Klang entfernen</translation>
    </message>
    <message>
        <source>Change Rate of Details</source>
        <translation>Häufigkeit der Details ändern</translation>
    </message>
    <message>
        <source>Change Reverb</source>
        <translation>Hall ändern</translation>
    </message>
    <message>
        <source>Swap Sound</source>
        <translation>Klang tauschen</translation>
    </message>
    <message>
        <source>tension %1</source>
        <translation>Spannung %1</translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation>Aus einer &amp;Datei…</translation>
    </message>
    <message>
        <source>Pin a Sound</source>
        <translation>Klang anheften</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayerInspector</name>
    <message>
        <source>Tiles east of the room&apos;s corner</source>
        <translation>Kacheln östlich der Raumecke</translation>
    </message>
    <message>
        <source>Tiles south of the room&apos;s corner</source>
        <translation>Kacheln südlich der Raumecke</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>&amp;Swap for a Similar Sound</source>
        <translation>Gegen einen ähnlichen Klang &amp;tauschen</translation>
    </message>
    <message>
        <source>&amp;Hear It Alone</source>
        <translation>Einzeln &amp;hören</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Anheften</translation>
    </message>
    <message>
        <source>Keep this sound when sounds are placed again</source>
        <translation>Diesen Klang behalten, wenn die Klänge neu verteilt werden</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove this sound</source>
        <translation>Diesen Klang entfernen</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>Swap for a similar sound</source>
        <translation>Gegen einen ähnlichen Klang tauschen</translation>
    </message>
    <message>
        <source>How much of the bed loops</source>
        <translation>Wie viel vom Bett in der Schleife läuft</translation>
    </message>
    <message>
        <source>What sets the stinger off</source>
        <translation>Was den Stinger auslöst</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>No bed</source>
        <translation>Kein Bett</translation>
    </message>
    <message>
        <source>Add a sound, or drop one from Sounds on a room of the map.</source>
        <translation>Fügen Sie einen Klang hinzu, oder ziehen Sie einen aus „Klänge“ auf einen Raum der Karte.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayersPanel</name>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Walk</source>
        <translation>Gang</translation>
    </message>
    <message>
        <source>A timeline of the walk along the path</source>
        <translation>Eine Zeitleiste des Rundgangs entlang des Pfads</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Every sound of one room, and its reverb</source>
        <translation>Alle Klänge eines Raums und sein Hall</translation>
    </message>
    <message>
        <source>Room whose sounds are edited</source>
        <translation>Raum, dessen Klänge bearbeitet werden</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Add a sound to this room</source>
        <translation>Diesem Raum einen Klang hinzufügen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Hide the layers</source>
        <translation>Die Ebenen ausblenden</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Raum %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LearningDialog</name>
    <message>
        <source>Cannot tell: no run met it</source>
        <translation>Unklar: in keinem Durchlauf</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Too little to test it on</source>
        <translation>Zu wenig zum Testen</translation>
    </message>
    <message>
        <source>Its lead is %1 to %2 points, at 95 %. Guessing gets half.</source>
        <translation>Der Vorsprung beträgt %1 bis %2 Punkte, bei 95 %. Raten trifft die Hälfte.</translation>
    </message>
    <message>
        <source>Better: recommended</source>
        <translation>Besser: empfohlen</translation>
    </message>
    <message>
        <source>Not shown to be better</source>
        <translation>Nicht belegbar besser</translation>
    </message>
    <message>
        <source>The rule&apos;s numbers</source>
        <translation>Zahlen der Regel</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Trefferquote</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>&amp;Use the Fitted Rule</source>
        <translation>Angepasste &amp;Regel nutzen</translation>
    </message>
    <message>
        <source>&amp;Predict Traces</source>
        <translation>&amp;Verläufe vorhersagen</translation>
    </message>
    <message>
        <source>Learn from Traces</source>
        <translation>Aus Verläufen lernen</translation>
    </message>
    <message>
        <source>Your own annotated runs</source>
        <translation>Ihre annotierten Durchläufe</translation>
    </message>
    <message>
        <source>Another study…</source>
        <translation>Andere Studie…</translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation>Studie öffnen</translation>
    </message>
    <message>
        <source>Use Fitted Rule</source>
        <translation>Angepasste Regel nutzen</translation>
    </message>
    <message>
        <source>With the numbers that can be told, rounded to 0.05</source>
        <translation>Mit den bestimmbaren Zahlen, auf 0,05 gerundet</translation>
    </message>
    <message>
        <source>Bots play each suggestion, and the nearest neighbours say what would be felt</source>
        <translation>Bots spielen jeden Vorschlag, und die nächsten Nachbarn sagen, was man fühlen würde</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The tension rule, fitted</source>
        <translation>Die Spannungsregel, angepasst</translation>
    </message>
    <message>
        <source>Is either model better than the rule that you have?</source>
        <translation>Ist eines der Modelle besser als Ihre Regel?</translation>
    </message>
    <message>
        <source>Playing the runs again…</source>
        <translation>Durchläufe werden nachgespielt…</translation>
    </message>
    <message>
        <source>They are of simulated participants, not people.</source>
        <translation>Sie stammen von simulierten Teilnehmenden, nicht von Menschen.</translation>
    </message>
    <message numerus="yes">
        <source>%n could not be read: %1</source>
        <translation>
            <numerusform>%n war nicht lesbar: %1</numerusform>
            <numerusform>%n waren nicht lesbar: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>There is no annotated run here yet. Play a manor (F5) and annotate the run (F8), three times at least; or choose a study.</source>
        <translation>Hier gibt es noch keinen annotierten Durchlauf. Spielen Sie mindestens dreimal eine Villa (F5) und annotieren Sie den Durchlauf (F8), oder wählen Sie eine Studie.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Anpassung läuft…</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s), in which the trace changes clearly %1 times.</source>
        <translation>
            <numerusform>%n Durchlauf, in dem sich der Verlauf %1-mal klar ändert.</numerusform>
            <numerusform>%n Durchläufe, in denen sich der Verlauf %1-mal klar ändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>To predict traces it takes %1, and some each way.</source>
        <translation>Zur Vorhersage sind %1 nötig, und einige in jede Richtung.</translation>
    </message>
    <message>
        <source>A light takes</source>
        <translation>Ein Licht senkt um</translation>
    </message>
    <message>
        <source>%1 adds</source>
        <translation>%1 addiert</translation>
    </message>
    <message>
        <source>The fitted rule</source>
        <translation>Angepasste Regel</translation>
    </message>
    <message>
        <source>Which of two rooms felt tenser</source>
        <translation>Welcher Raum angespannter wirkte</translation>
    </message>
    <message>
        <source>Nearest neighbours</source>
        <translation>Nächste Nachbarn</translation>
    </message>
    <message>
        <source>Whether the trace rose or fell</source>
        <translation>Ob der Verlauf stieg oder fiel</translation>
    </message>
    <message>
        <source>Cannot tell: under three runs met it</source>
        <translation>Unklar: unter drei Durchläufe</translation>
    </message>
    <message>
        <source>Cannot tell: traces ignore the rooms</source>
        <translation>Unklar: Verläufe ohne Raumbezug</translation>
    </message>
    <message>
        <source>Cannot tell: too uncertain</source>
        <translation>Unklar: zu unsicher</translation>
    </message>
    <message>
        <source>Yours is within the interval</source>
        <translation>Ihr Wert liegt im Intervall</translation>
    </message>
    <message>
        <source>Differs from yours</source>
        <translation>Weicht von Ihrem ab</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Wird zu</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Your rule&apos;s</source>
        <translation>Ihre Regel</translation>
    </message>
    <message>
        <source>A trace has no units, so a monster&apos;s number stays as it is, and the others are measured against it. What is taken cannot go below 0.</source>
        <translation>Ein Verlauf hat keine Einheit, daher bleibt die Zahl des Monsters, und die anderen werden an ihr gemessen. Ein Abzug kann nicht unter 0 liegen.</translation>
    </message>
    <message>
        <source>A monster adds</source>
        <translation>Ein Monster addiert</translation>
    </message>
    <message>
        <source>The unit</source>
        <translation>Die Einheit</translation>
    </message>
    <message>
        <source>A room without one takes</source>
        <translation>Ein Raum ohne Monster senkt um</translation>
    </message>
    <message>
        <source>Asked, of runs held out</source>
        <translation>Frage an zurückgehaltene Durchläufe</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelDocument</name>
    <message>
        <source>Untitled manor</source>
        <translation>Unbenannte Villa</translation>
    </message>
    <message>
        <source>Untitled manor %1</source>
        <translation>Unbenannte Villa %1</translation>
    </message>
    <message>
        <source>Read File Again</source>
        <translation>Datei neu lesen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelExports</name>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>Bil&amp;d exportieren…</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>PNG-Bilder</translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation>SVG-Zeichnungen</translation>
    </message>
    <message>
        <source>Export &amp;Walk as Sound…</source>
        <translation>&amp;Rundgang als Klang exportieren…</translation>
    </message>
    <message>
        <source>Export Walk</source>
        <translation>Rundgang exportieren</translation>
    </message>
    <message>
        <source>WAV sounds</source>
        <translation>WAV-Klänge</translation>
    </message>
    <message>
        <source>Export for an Au&amp;dio Workstation…</source>
        <translation>Für eine &amp;DAW exportieren…</translation>
    </message>
    <message>
        <source>Export for an Audio Workstation</source>
        <translation>Für eine DAW exportieren</translation>
    </message>
    <message>
        <source>Reaper projects</source>
        <translation>Reaper-Projekte</translation>
    </message>
    <message>
        <source>The mix and its stems</source>
        <translation>Der Mix und seine Stems</translation>
    </message>
    <message>
        <source>Export for a &amp;Game Engine</source>
        <translation>Für Spiel-&amp;Engine exportieren</translation>
    </message>
    <message>
        <source>&amp;Godot Project…</source>
        <translation>&amp;Godot-Projekt…</translation>
    </message>
    <message>
        <source>&amp;Model or Map…</source>
        <translation>&amp;Modell oder Karte…</translation>
    </message>
    <message>
        <source>Export for a Game Engine</source>
        <translation>Für Spiel-Engine exportieren</translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation>glTF-Modelle für Godot, Unity und Unreal</translation>
    </message>
    <message>
        <source>Tiled maps</source>
        <translation>Tiled-Karten</translation>
    </message>
    <message>
        <source>LDtk projects</source>
        <translation>LDtk-Projekte</translation>
    </message>
    <message>
        <source>TrenchBroom maps</source>
        <translation>TrenchBroom-Karten</translation>
    </message>
    <message>
        <source>Export &amp;Again</source>
        <translation>&amp;Erneut exportieren</translation>
    </message>
    <message>
        <source>Export on Every &amp;Save</source>
        <translation>Bei jedem &amp;Speichern exportieren</translation>
    </message>
    <message>
        <source>Plain &amp;Blockout</source>
        <translation>Schlichtes &amp;Blockout</translation>
    </message>
    <message>
        <source>Choose a Godot Project, or an Empty Folder</source>
        <translation>Godot-Projekt oder leeren Ordner wählen</translation>
    </message>
    <message numerus="yes">
        <source>the map was exported with %n problem(s), listed below it.</source>
        <translation>
            <numerusform>die Karte wurde mit %n Problem exportiert, das unter ihr steht.</numerusform>
            <numerusform>die Karte wurde mit %n Problemen exportiert, die unter ihr stehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelFiles</name>
    <message>
        <source>Frisson levels</source>
        <translation>Frisson-Level</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>Open Level</source>
        <translation>Level öffnen</translation>
    </message>
    <message>
        <source>&amp;Import Frame…</source>
        <translation>Vorgabe &amp;importieren…</translation>
    </message>
    <message>
        <source>Import Frame</source>
        <translation>Vorgabe importieren</translation>
    </message>
    <message>
        <source>Export &amp;Frame…</source>
        <translation>&amp;Vorgabe exportieren…</translation>
    </message>
    <message>
        <source>The frame was not imported.</source>
        <translation>Die Vorgabe wurde nicht importiert.</translation>
    </message>
    <message>
        <source>Save Level</source>
        <translation>Level speichern</translation>
    </message>
    <message>
        <source>Export Frame</source>
        <translation>Vorgabe exportieren</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>manor</source>
        <translation>villa</translation>
    </message>
    <message>
        <source>the saved manor does not follow its curve. Pick a suggestion and save again if it should.</source>
        <translation>die gespeicherte Villa folgt ihrer Kurve nicht. Soll sie das, wählen Sie einen Vorschlag und speichern Sie erneut.</translation>
    </message>
    <message>
        <source>New from &amp;Example</source>
        <translation>Neu &amp;aus Beispiel</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Locate Missing Sounds…</source>
        <translation>&amp;Fehlende Klänge suchen…</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Where Are the Sounds?</source>
        <translation>Wo sind die Klänge?</translation>
    </message>
    <message>
        <source>Find Moved Sounds</source>
        <translation>Verschobene Klänge finden</translation>
    </message>
    <message>
        <source>Sounds found: %1.</source>
        <translation>Gefundene Klänge: %1.</translation>
    </message>
    <message>
        <source>Levels, and maps of Tiled and LDtk</source>
        <translation>Levels und Karten von Tiled und LDtk</translation>
    </message>
    <message>
        <source>The map was not opened.</source>
        <translation>Die Karte wurde nicht geöffnet.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelTabs</name>
    <message>
        <source>Open levels</source>
        <translation>Offene Level</translation>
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
        <translation>Klänge ändern</translation>
    </message>
    <message>
        <source>Nothing can be played: %1.</source>
        <translation>Nichts ist abspielbar: %1.</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>V&amp;orgabe</translation>
    </message>
    <message>
        <source>&amp;Manor</source>
        <translation>&amp;Villa</translation>
    </message>
    <message>
        <source>Evolving manors</source>
        <translation>Villen entstehen</translation>
    </message>
    <message>
        <source>Preparing sounds</source>
        <translation>Klänge werden vorbereitet</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export läuft</translation>
    </message>
    <message>
        <source>Silent: %1</source>
        <translation>Stumm: %1</translation>
    </message>
    <message>
        <source>this level has other sounds than its suggestions will get. You can change theirs under Sounds.</source>
        <translation>dieses Level hat andere Klänge, als seine Vorschläge bekommen. Deren Klänge ändern Sie unter Klänge.</translation>
    </message>
    <message>
        <source>Find Moved Sounds</source>
        <translation>Verschobene Klänge finden</translation>
    </message>
    <message>
        <source>&amp;Suggestions</source>
        <translation>Vor&amp;schläge</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>S&amp;pielen</translation>
    </message>
    <message>
        <source>Making the video</source>
        <translation>Video wird erstellt</translation>
    </message>
    <message>
        <source>Bots are playing</source>
        <translation>Bots spielen</translation>
    </message>
    <message>
        <source>&amp;Stop Predicting Traces</source>
        <translation>Vorhersage &amp;beenden</translation>
    </message>
    <message>
        <source>&amp;Learn from Traces…</source>
        <translation>Aus Verläufen &amp;lernen…</translation>
    </message>
    <message>
        <source>Predicting traces</source>
        <translation>Verläufe werden vorhergesagt</translation>
    </message>
    <message>
        <source>&amp;Campaign</source>
        <translation>&amp;Kampagne</translation>
    </message>
    <message>
        <source>&amp;Show the Campaign</source>
        <translation>Kampagne &amp;zeigen</translation>
    </message>
    <message>
        <source>&amp;Add This Level to It</source>
        <translation>Dieses Level &amp;hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>%n sound file(s) of this level cannot be found, such as %1.</source>
        <translation>
            <numerusform>%n Audiodatei dieses Levels ist nicht zu finden: %1.</numerusform>
            <numerusform>%n Audiodateien dieses Levels sind nicht zu finden, etwa %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>On the curve</source>
        <translation>Auf der Kurve</translation>
    </message>
    <message>
        <source>Drag a point</source>
        <translation>Punkt ziehen</translation>
    </message>
    <message>
        <source>Change one room</source>
        <translation>Einen Raum ändern</translation>
    </message>
    <message>
        <source>Drag anywhere else</source>
        <translation>Anderswo ziehen</translation>
    </message>
    <message>
        <source>Draw freehand</source>
        <translation>Freihand zeichnen</translation>
    </message>
    <message>
        <source>Left, Right, Home, End</source>
        <translation>Links, Rechts, Pos1, Ende</translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation>Zu einem Raum gehen</translation>
    </message>
    <message>
        <source>Up, Down</source>
        <translation>Hoch, Runter</translation>
    </message>
    <message>
        <source>Change its tension by 0.1, or by 0.5 with Shift</source>
        <translation>Spannung um 0,1 ändern, mit Umschalt um 0,5</translation>
    </message>
    <message>
        <source>0, 1, 2, 3</source>
        <translation>0, 1, 2, 3</translation>
    </message>
    <message>
        <source>Set its tension</source>
        <translation>Spannung setzen</translation>
    </message>
    <message>
        <source>Shift+Left, Shift+Right</source>
        <translation>Umschalt+Links, Umschalt+Rechts</translation>
    </message>
    <message>
        <source>Draw its tension on into the next room</source>
        <translation>Spannung in den nächsten Raum weiterziehen</translation>
    </message>
    <message>
        <source>Insert or +, Delete or -</source>
        <translation>Einfg oder +, Entf oder -</translation>
    </message>
    <message>
        <source>Add a room after it, or remove it</source>
        <translation>Raum dahinter einfügen oder ihn entfernen</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Vorschläge</translation>
    </message>
    <message>
        <source>Point, or Tab</source>
        <translation>Zeigen oder Tab</translation>
    </message>
    <message>
        <source>See what would change</source>
        <translation>Sehen, was sich ändern würde</translation>
    </message>
    <message>
        <source>Click, or Alt+1 to Alt+8</source>
        <translation>Klick oder Alt+1 bis Alt+8</translation>
    </message>
    <message>
        <source>Pick a manor</source>
        <translation>Villa wählen</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>Auf der Karte</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation>Ziehen oder Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeile</translation>
    </message>
    <message>
        <source>Go from room to room</source>
        <translation>Von Raum zu Raum gehen</translation>
    </message>
    <message>
        <source>Click, or Enter</source>
        <translation>Klick oder Eingabe</translation>
    </message>
    <message>
        <source>Hear a room, or stop hearing it</source>
        <translation>Raum anhören oder stoppen</translation>
    </message>
    <message>
        <source>Drop a sound, or Delete</source>
        <translation>Klang ablegen oder Entf</translation>
    </message>
    <message>
        <source>Pin it to a room, or unpin it</source>
        <translation>An einen Raum heften oder lösen</translation>
    </message>
    <message>
        <source>Right-click, or the menu key</source>
        <translation>Rechtsklick oder Menütaste</translation>
    </message>
    <message>
        <source>Name, lock or delete a room</source>
        <translation>Raum benennen, sperren oder löschen</translation>
    </message>
    <message>
        <source>With a tool in hand</source>
        <translation>Mit einem Werkzeug</translation>
    </message>
    <message>
        <source>Arrows, then Space</source>
        <translation>Pfeile, dann Leertaste</translation>
    </message>
    <message>
        <source>Move, then click, or begin and end a drag</source>
        <translation>Bewegen, dann klicken oder Ziehen beginnen und beenden</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Take the drag back, or put the tool down</source>
        <translation>Ziehen abbrechen oder Werkzeug ablegen</translation>
    </message>
    <message>
        <source>Drag with the middle button</source>
        <translation>Mit mittlerer Taste ziehen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation>Bild auf, Bild ab</translation>
    </message>
    <message>
        <source>Go to the storey above or below</source>
        <translation>Zum Geschoss darüber oder darunter gehen</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translation>Karte wird gelesen</translation>
    </message>
    <message>
        <source>On the timeline</source>
        <translation>Auf der Zeitleiste</translation>
    </message>
    <message>
        <source>Click a clip, or arrows</source>
        <translation>Klick auf einen Clip, oder Pfeile</translation>
    </message>
    <message>
        <source>Select a sound</source>
        <translation>Einen Klang auswählen</translation>
    </message>
    <message>
        <source>Click elsewhere, or Enter</source>
        <translation>Klick daneben, oder Eingabe</translation>
    </message>
    <message>
        <source>Listen from there</source>
        <translation>Ab dort hören</translation>
    </message>
    <message>
        <source>Wheel, + or -</source>
        <translation>Mausrad, + oder -</translation>
    </message>
    <message>
        <source>Analysing the sound</source>
        <translation>Der Klang wird analysiert</translation>
    </message>
    <message>
        <source>The sound cannot be added: %1.</source>
        <translation>Der Klang kann nicht hinzugefügt werden: %1.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LibraryFiles</name>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Add a Folder of Sounds</source>
        <translation>Ordner mit Klängen hinzufügen</translation>
    </message>
    <message>
        <source>Export the Ranking</source>
        <translation>Rangfolge exportieren</translation>
    </message>
    <message>
        <source>ranking</source>
        <translation>rangfolge</translation>
    </message>
    <message>
        <source>Export the Answers</source>
        <translation>Antworten exportieren</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>antworten</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Import Answers</source>
        <translation>Antworten importieren</translation>
    </message>
    <message>
        <source>The library has all of those answers already.</source>
        <translation>Die Bibliothek hat alle diese Antworten schon.</translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln new answer(s).</source>
        <translation>
            <numerusform>%Ln neue Antwort importiert.</numerusform>
            <numerusform>%Ln neue Antworten importiert.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::LibrarySession</name>
    <message>
        <source>Opening it was cancelled.</source>
        <translation>Das Öffnen wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LinkView</name>
    <message>
        <source>The link</source>
        <translation>Der Link</translation>
    </message>
    <message>
        <source>Who can reach it</source>
        <translation>Wer ihn erreichen kann</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Dieser Computer</translation>
    </message>
    <message>
        <source>The network</source>
        <translation>Das Netzwerk</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>QR-Code</translation>
    </message>
</context>
<context>
    <name>frisson::studio::Listener</name>
    <message>
        <source>there is no sound device</source>
        <translation>es gibt kein Audiogerät</translation>
    </message>
    <message>
        <source>the sound device has stopped</source>
        <translation>das Audiogerät ist ausgefallen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ListeningStage</name>
    <message>
        <source>Please call the researcher. %1</source>
        <translation>Bitte rufen Sie die Studienleitung. %1</translation>
    </message>
    <message>
        <source>Pair %1 of %2</source>
        <translation>Paar %1 von %2</translation>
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
        <translation>Streams suchen</translation>
    </message>
    <message>
        <source>Send ratings and steps</source>
        <translation>Bewertungen und Schritte senden</translation>
    </message>
    <message>
        <source>As two streams, which anyone on this network can read</source>
        <translation>Als zwei Streams, die alle in diesem Netz lesen können</translation>
    </message>
    <message>
        <source>The streams to record</source>
        <translation>Die aufzuzeichnenden Streams</translation>
    </message>
    <message>
        <source>Nothing can be sent</source>
        <translation>Es lässt sich nichts senden</translation>
    </message>
    <message>
        <source>That stream cannot be recorded</source>
        <translation>Dieser Stream lässt sich nicht aufzeichnen</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>Marker</translation>
    </message>
    <message numerus="yes">
        <source>%Ln channel(s)</source>
        <translation>
            <numerusform>%Ln Kanal</numerusform>
            <numerusform>%Ln Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation>%1 mit %2 Hz</translation>
    </message>
    <message>
        <source>received: %L1</source>
        <translation>empfangen: %L1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Tick the streams to record while somebody takes part.</source>
        <translation>Haken Sie die Streams an, die während einer Teilnahme aufgezeichnet werden sollen.</translation>
    </message>
    <message>
        <source>Looking for streams…</source>
        <translation>Streams werden gesucht…</translation>
    </message>
    <message>
        <source>No stream was found. Start the device&apos;s or the game&apos;s program, and look again.</source>
        <translation>Kein Stream gefunden. Starten Sie das Programm des Geräts oder des Spiels und suchen Sie erneut.</translation>
    </message>
    <message>
        <source>Records a lab&apos;s devices and a game&apos;s markers live.</source>
        <translation>Zeichnet die Geräte eines Labors und die Marker eines Spiels live auf.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::LslService</name>
    <message>
        <source>The end of the stream “%1” could not be saved: %2</source>
        <translation>Das Ende des Streams „%1“ ließ sich nicht speichern: %2</translation>
    </message>
    <message>
        <source>The stream “%1” cannot be saved, and is held until it can: %2</source>
        <translation>Der Stream „%1“ lässt sich nicht speichern und wird bis dahin vorgehalten: %2</translation>
    </message>
    <message>
        <source>Nothing comes from the stream “%1”. Frisson keeps trying.</source>
        <translation>Vom Stream „%1“ kommt nichts. Frisson versucht es weiter.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>&amp;About Frisson</source>
        <translation>Über &amp;Frisson</translation>
    </message>
    <message>
        <source>Reading sounds</source>
        <translation>Klänge werden gelesen</translation>
    </message>
    <message>
        <source>Ranking sounds</source>
        <translation>Klänge werden eingestuft</translation>
    </message>
    <message>
        <source>Reopen the window now?</source>
        <translation>Das Fenster jetzt neu öffnen?</translation>
    </message>
    <message>
        <source>The change shows the next time that it opens.</source>
        <translation>Die Änderung zeigt sich beim nächsten Öffnen.</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>Neu öffnen</translation>
    </message>
    <message>
        <source>Close before the work is finished?</source>
        <translation>Schließen, bevor die Arbeit fertig ist?</translation>
    </message>
    <message>
        <source>Closing breaks this off:</source>
        <translation>Dies bliebe unvollendet:</translation>
    </message>
    <message>
        <source>Close Anyway</source>
        <translation>Trotzdem schließen</translation>
    </message>
    <message>
        <source>About Frisson</source>
        <translation>Über Frisson</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Frisson %1&lt;/h3&gt;&lt;p&gt;A studio for authoring what players feel. Free software under the GNU General Public License, version 3.&lt;/p&gt;&lt;p&gt;Frames, the tension rule, sonification and the laboratory follow Phil Lopes&apos;s thesis on Sonancia (2017). The sound model is fitted to the listening test of Lopes, Liapis and Yannakakis (2017). Tracks for a driver follow Togelius, De Nardi and Lucas (2007), and tracks for an arousal curve Barthet, Branco, Gallotta, Khalifa and Yannakakis (2024). Maps follow Raffe, Zambetta, Li and Stanley, and the sharing game and campaigns Grappiolo, Cheong, Togelius, Khaled and Yannakakis (2011).&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Frisson %1&lt;/h3&gt;&lt;p&gt;Ein Studio, um zu gestalten, was Spielende fühlen. Freie Software unter der GNU General Public License, Version 3.&lt;/p&gt;&lt;p&gt;Vorgaben, Spannungsregel, Vertonung und Labor folgen der Dissertation von Phil Lopes über Sonancia (2017). Das Klangmodell ist an den Hörtest von Lopes, Liapis und Yannakakis (2017) angepasst. Strecken für einen Fahrer folgen Togelius, De Nardi und Lucas (2007), Strecken für eine Erregungskurve Barthet, Branco, Gallotta, Khalifa und Yannakakis (2024). Karten folgen Raffe, Zambetta, Li und Stanley, das Teilen-Spiel und die Kampagnen Grappiolo, Cheong, Togelius, Khaled und Yannakakis (2011).&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ManorPanel</name>
    <message>
        <source>Your manor</source>
        <translation>Ihre Villa</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>&amp;Whole Manor</source>
        <translation>Gan&amp;ze Villa</translation>
    </message>
    <message>
        <source>&amp;Sounds…</source>
        <translation>&amp;Klänge…</translation>
    </message>
    <message>
        <source>Use your own sounds, and choose how they are placed</source>
        <translation>Eigene Klänge verwenden und ihre Verteilung wählen</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>Hö&amp;ren</translation>
    </message>
    <message>
        <source>Hear a walk along the path</source>
        <translation>Einen Rundgang entlang des Wegs hören</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>S&amp;topp</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) on the path</source>
        <translation>
            <numerusform>%n Raum auf dem Weg</numerusform>
            <numerusform>%n Räume auf dem Weg</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n side room(s)</source>
        <translation>
            <numerusform>%n Nebenraum</numerusform>
            <numerusform>%n Nebenräume</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2): %3, tension %4.
%5</source>
        <translation>%1 (%2): %3, Spannung %4.
%5</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Raum %1</translation>
    </message>
    <message>
        <source>It has no sound.</source>
        <translation>Er hat keinen Klang.</translation>
    </message>
    <message>
        <source>Sound: %1</source>
        <translation>Klang: %1</translation>
    </message>
    <message>
        <source>Sound: %1, tenser than %2 % of the sounds (score %3)</source>
        <translation>Klang: %1, angespannter als %2 % der Klänge (Wert %3)</translation>
    </message>
    <message>
        <source>%1 and %2, on %3 by %4 tiles.
%5</source>
        <translation>%1 und %2, auf %3 mal %4 Kacheln.
%5</translation>
    </message>
    <message>
        <source>&amp;Place the Sounds Again</source>
        <translation>Klänge neu &amp;verteilen</translation>
    </message>
    <message>
        <source>Pinned sound: %1. Press Delete, or right-click, to unpin it.</source>
        <translation>Angehefteter Klang: %1. Zum Lösen Entf drücken oder rechtsklicken.</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message numerus="yes">
        <source>If you take it: a whole new house of %n room(s).</source>
        <translation>
            <numerusform>Wenn Sie ihn nehmen: ein ganz neues Haus mit %n Raum.</numerusform>
            <numerusform>Wenn Sie ihn nehmen: ein ganz neues Haus mit %n Räumen.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Mend All Problems</source>
        <translation>Alle &amp;Probleme beheben</translation>
    </message>
    <message>
        <source>&amp;Unlock All Rooms</source>
        <translation>Alle Räume ent&amp;sperren</translation>
    </message>
    <message>
        <source>Name t&amp;he Room Pointed At…</source>
        <translation>Raum unter dem Zeiger &amp;benennen…</translation>
    </message>
    <message>
        <source>Point at a room and press F2 to name it, or right-click it.</source>
        <translation>Zum Benennen auf einen Raum zeigen und F2 drücken oder rechtsklicken.</translation>
    </message>
    <message>
        <source>Your Own &amp;Elements…</source>
        <translation>Eigene &amp;Elemente…</translation>
    </message>
    <message>
        <source>&amp;Resize Plot…</source>
        <translation>&amp;Grundstück ändern…</translation>
    </message>
    <message>
        <source>It does not follow your curve closely. Pick a suggestion, or take the frame from the map.</source>
        <translation>Sie folgt Ihrer Kurve nicht genau. Wählen Sie einen Vorschlag, oder nehmen Sie die Vorgabe aus der Karte.</translation>
    </message>
    <message>
        <source>%1, “%2”</source>
        <translation>%1, „%2“</translation>
    </message>
    <message>
        <source>%1, locked</source>
        <translation>%1, gesperrt</translation>
    </message>
    <message>
        <source>Another way is just as short. Each has its own line on the map, and its own curve.</source>
        <translation>Ein anderer Weg ist ebenso kurz. Jeder hat seine Linie auf der Karte und seine Kurve.</translation>
    </message>
    <message>
        <source>Side room %1</source>
        <translation>Nebenraum %1</translation>
    </message>
    <message>
        <source>%1, double height</source>
        <translation>%1, doppelte Höhe</translation>
    </message>
    <message>
        <source>La&amp;yers</source>
        <translation>Ebe&amp;nen</translation>
    </message>
    <message>
        <source>Show the timeline of the walk, and edit each room&apos;s sounds</source>
        <translation>Die Zeitleiste des Rundgangs zeigen und die Klänge jedes Raums bearbeiten</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapCommands</name>
    <message>
        <source>Mend Problem</source>
        <translation>Problem beheben</translation>
    </message>
    <message>
        <source>Mend All Problems</source>
        <translation>Alle Probleme beheben</translation>
    </message>
    <message>
        <source>Edit Elements</source>
        <translation>Elemente bearbeiten</translation>
    </message>
    <message>
        <source>Resize Plot</source>
        <translation>Grundstück ändern</translation>
    </message>
    <message>
        <source>Unlock All Rooms</source>
        <translation>Alle Räume entsperren</translation>
    </message>
    <message>
        <source>Name Room</source>
        <translation>Raum benennen</translation>
    </message>
    <message>
        <source>Name, or nothing for none:</source>
        <translation>Name, oder leer für keinen:</translation>
    </message>
    <message>
        <source>Pin Sound</source>
        <translation>Klang anheften</translation>
    </message>
    <message>
        <source>Unpin Sound</source>
        <translation>Klang lösen</translation>
    </message>
    <message>
        <source>&amp;Unpin Its Sound</source>
        <translation>&amp;Klang lösen</translation>
    </message>
    <message>
        <source>&amp;Name…</source>
        <translation>&amp;Benennen…</translation>
    </message>
    <message>
        <source>Un&amp;lock</source>
        <translation>Ent&amp;sperren</translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation>&amp;Sperren</translation>
    </message>
    <message>
        <source>Change Lock</source>
        <translation>Sperre ändern</translation>
    </message>
    <message>
        <source>&amp;Pin a Sound</source>
        <translation>Klang &amp;anheften</translation>
    </message>
    <message>
        <source>Add a &amp;Side Path from Here</source>
        <translation>&amp;Nebenweg ab hier hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Delete Room</source>
        <translation>Raum &amp;löschen</translation>
    </message>
    <message>
        <source>Delete Room</source>
        <translation>Raum löschen</translation>
    </message>
    <message>
        <source>The One That It &amp;Has</source>
        <translation>Den &amp;jetzigen</translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation>Aus einer &amp;Datei…</translation>
    </message>
    <message>
        <source>Pin a Sound</source>
        <translation>Klang anheften</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>A&amp;rt</translation>
    </message>
    <message>
        <source>Pla&amp;y from Here</source>
        <translation>Ab h&amp;ier spielen</translation>
    </message>
    <message>
        <source>Change Kind of Room</source>
        <translation>Raumart ändern</translation>
    </message>
    <message>
        <source>No Particular Kind</source>
        <translation>Keine bestimmte Art</translation>
    </message>
    <message>
        <source>D&amp;ouble Height (Removes the Floor Above)</source>
        <translation>Doppelte &amp;Höhe (entfernt den Boden darüber)</translation>
    </message>
    <message>
        <source>D&amp;ouble Height</source>
        <translation>Doppelte &amp;Höhe</translation>
    </message>
    <message>
        <source>Change Height</source>
        <translation>Höhe ändern</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapEvaluationPage</name>
    <message>
        <source>skipped %1</source>
        <translation>übersprungen: %1</translation>
    </message>
    <message>
        <source>This player</source>
        <translation>Dieser Spieler</translation>
    </message>
    <message>
        <source>All players</source>
        <translation>Alle Spieler</translation>
    </message>
    <message>
        <source>Simulated players, not people</source>
        <translation>Simulierte Spieler, keine Menschen</translation>
    </message>
    <message>
        <source>Optimised maps so far, each from those before it</source>
        <translation>Bisherige optimierte Karten, je aus den vorigen</translation>
    </message>
    <message>
        <source>All maps so far, leaving one out</source>
        <translation>Alle bisherigen Karten, je eine ausgelassen</translation>
    </message>
    <message>
        <source>Enemies in optimised maps, %</source>
        <translation>Gegner in optimierten Karten, %</translation>
    </message>
    <message>
        <source>Enemies in random maps, %</source>
        <translation>Gegner in Zufallskarten, %</translation>
    </message>
    <message>
        <source>What is held out</source>
        <translation>Was zurückgehalten wird</translation>
    </message>
    <message>
        <source>Are the optimised maps better?</source>
        <translation>Sind optimierte Karten besser?</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>The last five rows are the optimised maps, by how their balance of pick-ups and enemies runs on the way to the exit.</source>
        <translation>Die letzten fünf Zeilen sind die optimierten Karten, danach geordnet, wie sich das Verhältnis von Items und Gegnern bis zum Ausgang entwickelt.</translation>
    </message>
    <message>
        <source>Can likes be predicted?</source>
        <translation>Ist Gefallen vorhersagbar?</translation>
    </message>
    <message>
        <source>How full were the maps? Brighter is more of them.</source>
        <translation>Wie voll waren die Karten? Heller heißt mehr.</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Optimised</source>
        <translation>Optimiert</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Liked</source>
        <translation>Gefiel</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>Bewertungen</translation>
    </message>
    <message>
        <source>Always saying “like” gets %1 of these maps.</source>
        <translation>Stets „gefällt“ zu sagen trifft %1 dieser Karten.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Compare the model with other learners</source>
        <translation>Das Modell mit anderen Lernern vergleichen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapPanel</name>
    <message>
        <source>&amp;Hear by Pointing at the Map</source>
        <translation>Beim Zeigen auf die Karte &amp;hören</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Quer</translation>
    </message>
    <message>
        <source>By sound</source>
        <translation>Nach Klang</translation>
    </message>
    <message>
        <source>By feeling</source>
        <translation>Nach Gefühl</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Point to hear, circle to list, or drop a file.</source>
        <translation>Zeigen, einkreisen oder Datei ablegen.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapPlayPage</name>
    <message>
        <source>What it believes of you</source>
        <translation>Was es von Ihnen annimmt</translation>
    </message>
    <message>
        <source>Choose the next shape</source>
        <translation>Nächste Form wählen</translation>
    </message>
    <message>
        <source>&amp;Surprise Me</source>
        <translation>Ü&amp;berraschung</translation>
    </message>
    <message>
        <source>Surprise me</source>
        <translation>Überraschung</translation>
    </message>
    <message>
        <source>A random map, which ignores your taste</source>
        <translation>Eine zufällige Karte, die Ihren Geschmack ignoriert</translation>
    </message>
    <message>
        <source>Play it, rate it</source>
        <translation>Spielen, bewerten</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>S&amp;pielen</translation>
    </message>
    <message>
        <source>The next map</source>
        <translation>Die nächste Karte</translation>
    </message>
    <message>
        <source>Counts as a like</source>
        <translation>Zählt als „gefällt“</translation>
    </message>
    <message>
        <source>Counts as a dislike</source>
        <translation>Zählt als „gefällt nicht“</translation>
    </message>
    <message>
        <source>Map %1 is random.</source>
        <translation>Karte %1 ist zufällig.</translation>
    </message>
    <message>
        <source>Map %1 is filled for you.</source>
        <translation>Karte %1 ist für Sie gefüllt.</translation>
    </message>
    <message>
        <source>The model gives it a %1 chance of pleasing you.</source>
        <translation>Laut Modell gefällt sie Ihnen mit einer Chance von %1.</translation>
    </message>
    <message>
        <source>You can rate it without playing.</source>
        <translation>Sie können sie auch ungespielt bewerten.</translation>
    </message>
    <message>
        <source>You got out. How was it?</source>
        <translation>Sie sind entkommen. Wie war es?</translation>
    </message>
    <message>
        <source>You died in it. How was it?</source>
        <translation>Sie sind darin gestorben. Wie war es?</translation>
    </message>
    <message>
        <source>You left it. How was it?</source>
        <translation>Sie haben sie verlassen. Wie war es?</translation>
    </message>
    <message>
        <source>That one is rated. If no other comes, choose a shape.</source>
        <translation>Diese ist bewertet. Kommt keine weitere, wählen Sie eine Form.</translation>
    </message>
    <message>
        <source>From so few ratings, the model can only guess.</source>
        <translation>Bei so wenigen Bewertungen kann das Modell nur raten.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapSession</name>
    <message>
        <source>your own templates are not used. %1</source>
        <translation>Ihre eigenen Vorlagen werden nicht verwendet. %1</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Spieler %1</translation>
    </message>
    <message>
        <source>Rate Map</source>
        <translation>Karte bewerten</translation>
    </message>
    <message>
        <source>Surprise Me</source>
        <translation>Überraschung</translation>
    </message>
    <message>
        <source>Open Map</source>
        <translation>Karte öffnen</translation>
    </message>
    <message>
        <source>Choose Map</source>
        <translation>Karte wählen</translation>
    </message>
    <message>
        <source>the profile is not being saved. %1</source>
        <translation>das Profil wird nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>%1. That profile is left as it is, and another is used.</source>
        <translation>%1. Dieses Profil bleibt unverändert, und ein anderes wird verwendet.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapToolBar</name>
    <message>
        <source>Look and Listen</source>
        <translation>Sehen und hören</translation>
    </message>
    <message>
        <source>Click a room to hear it, or right-click for more. Scroll to zoom and drag to pan.</source>
        <translation>Klick spielt einen Raum ab, Rechtsklick zeigt mehr. Scrollen zoomt, Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Draw Room</source>
        <translation>Raum zeichnen</translation>
    </message>
    <message>
        <source>Drag to draw a room. It gets a door to a room that it touches.</source>
        <translation>Ziehen Sie einen Raum auf. Er bekommt eine Tür zu einem Raum, den er berührt.</translation>
    </message>
    <message>
        <source>Paint Tiles</source>
        <translation>Kacheln malen</translation>
    </message>
    <message>
        <source>Drag from inside a room to add tiles to it, or from outside for a new one.</source>
        <translation>Ziehen aus einem Raum fügt ihm Kacheln hinzu, von außen entsteht ein neuer.</translation>
    </message>
    <message>
        <source>Erase Tiles</source>
        <translation>Kacheln radieren</translation>
    </message>
    <message>
        <source>Drag over tiles to erase them. Right-click a room to delete all of it.</source>
        <translation>Ziehen über Kacheln radiert sie. Rechtsklick auf einen Raum löscht ihn ganz.</translation>
    </message>
    <message>
        <source>Move Wall</source>
        <translation>Wand verschieben</translation>
    </message>
    <message>
        <source>Drag a wall to move it. Its doors go with it.</source>
        <translation>Ziehen Sie eine Wand, um sie zu verschieben. Ihre Türen gehen mit.</translation>
    </message>
    <message>
        <source>Split Room</source>
        <translation>Raum teilen</translation>
    </message>
    <message>
        <source>Click in a room to split it there, or drag along the cut.</source>
        <translation>In einen Raum klicken, um ihn dort zu teilen, oder den Schnitt ziehen.</translation>
    </message>
    <message>
        <source>Merge Rooms</source>
        <translation>Räume verbinden</translation>
    </message>
    <message>
        <source>Click the wall between two rooms, or drag from one into the next.</source>
        <translation>Auf die Wand zwischen zwei Räumen klicken oder von einem in den nächsten ziehen.</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Tür</translation>
    </message>
    <message>
        <source>Change Door</source>
        <translation>Tür ändern</translation>
    </message>
    <message>
        <source>Click a wall between two rooms to add a door, or a door to remove it.</source>
        <translation>Klick auf eine Wand zwischen zwei Räumen setzt eine Tür, auf eine Tür entfernt sie.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Change Key</source>
        <translation>Schlüssel ändern</translation>
    </message>
    <message>
        <source>Monster</source>
        <translation>Monster</translation>
    </message>
    <message>
        <source>Change Monster</source>
        <translation>Monster ändern</translation>
    </message>
    <message>
        <source>Click a room to add or remove its monster.</source>
        <translation>Klick auf einen Raum setzt oder entfernt sein Monster.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Change Light</source>
        <translation>Licht ändern</translation>
    </message>
    <message>
        <source>Click a room to add or remove its light.</source>
        <translation>Klick auf einen Raum setzt oder entfernt sein Licht.</translation>
    </message>
    <message>
        <source>Your Own Element</source>
        <translation>Eigenes Element</translation>
    </message>
    <message>
        <source>Change Element</source>
        <translation>Element ändern</translation>
    </message>
    <message>
        <source>Click a room to add or remove this element.</source>
        <translation>Klick auf einen Raum setzt oder entfernt dieses Element.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Move Start</source>
        <translation>Start verschieben</translation>
    </message>
    <message>
        <source>Click the room where the player starts.</source>
        <translation>Klicken Sie auf den Raum, in dem das Spiel beginnt.</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Move Objective</source>
        <translation>Ziel verschieben</translation>
    </message>
    <message>
        <source>Click the room that the player must reach.</source>
        <translation>Klicken Sie auf den Raum, der erreicht werden muss.</translation>
    </message>
    <message>
        <source>Lock Room</source>
        <translation>Raum sperren</translation>
    </message>
    <message>
        <source>Change Lock</source>
        <translation>Sperre ändern</translation>
    </message>
    <message>
        <source>Click a room to keep it as it is in every suggestion, or to let it go.</source>
        <translation>Klick auf einen Raum bewahrt ihn in jedem Vorschlag oder gibt ihn wieder frei.</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Schlüssel %1</translation>
    </message>
    <message>
        <source>Which key</source>
        <translation>Welcher Schlüssel</translation>
    </message>
    <message>
        <source>Which element</source>
        <translation>Welches Element</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Select and Move</source>
        <translation>Auswählen und verschieben</translation>
    </message>
    <message>
        <source>Move on the Map</source>
        <translation>Auf der Karte verschieben</translation>
    </message>
    <message>
        <source>Drag rooms, or the things in them. Shift-click or drag a box to select several rooms.</source>
        <translation>Ziehen Sie Räume oder Dinge darin. Umschalt+Klick oder ein Rahmen wählt mehrere.</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Treppe</translation>
    </message>
    <message>
        <source>Change Stairs</source>
        <translation>Treppe ändern</translation>
    </message>
    <message>
        <source>Click or drag in a room that has another above or below it. Click stairs to remove them.</source>
        <translation>Klicken Sie in einen Raum über oder unter einem anderen. Klick auf eine Treppe entfernt sie.</translation>
    </message>
    <message>
        <source>Click a door or stairs to lock them with this key, and a room to put the key there.</source>
        <translation>Klick auf Tür oder Treppe verlangt diesen Schlüssel, auf einen Raum legt ihn dorthin.</translation>
    </message>
    <message>
        <source>Picture to Trace</source>
        <translation>Bild zum Nachzeichnen</translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation>Bild platzieren</translation>
    </message>
    <message>
        <source>Drag the picture to move it, or one of its corners to scale it.</source>
        <translation>Ziehen Sie das Bild zum Verschieben oder eine Ecke zum Skalieren.</translation>
    </message>
    <message>
        <source>Where the stairs lead</source>
        <translation>Wohin die Treppe führt</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>Aufwärts</translation>
    </message>
    <message>
        <source>Downwards</source>
        <translation>Abwärts</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapsWorkspace</name>
    <message>
        <source>&amp;New Player…</source>
        <translation>&amp;Neuer Spieler…</translation>
    </message>
    <message>
        <source>New player…</source>
        <translation>Neuer Spieler…</translation>
    </message>
    <message>
        <source>New Player</source>
        <translation>Neuer Spieler</translation>
    </message>
    <message>
        <source>Their name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spielen</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <translation>Auswerten</translation>
    </message>
    <message>
        <source>Export the E&amp;valuation…</source>
        <translation>&amp;Auswertung exportieren…</translation>
    </message>
    <message>
        <source>Export the Evaluation</source>
        <translation>Auswertung exportieren</translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation>JSON-Dateien</translation>
    </message>
    <message>
        <source>evaluation</source>
        <translation>auswertung</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Frisson maps and templates</source>
        <translation>Frisson-Karten und -Vorlagen</translation>
    </message>
    <message>
        <source>&amp;Delete This Player…</source>
        <translation>Diesen Spieler &amp;löschen…</translation>
    </message>
    <message>
        <source>&amp;Open a Map or Templates…</source>
        <translation>Karte oder Vorlagen ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a Map or Templates</source>
        <translation>Karte oder Vorlagen öffnen</translation>
    </message>
    <message>
        <source>&amp;Export the Map…</source>
        <translation>Karte e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export the Map</source>
        <translation>Karte exportieren</translation>
    </message>
    <message>
        <source>Frisson maps</source>
        <translation>Frisson-Karten</translation>
    </message>
    <message>
        <source>Tiled maps</source>
        <translation>Tiled-Karten</translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation>glTF-Modelle für Godot, Unity und Unreal</translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation>SVG-Zeichnungen</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>PNG-Bilder</translation>
    </message>
    <message>
        <source>map</source>
        <translation>karte</translation>
    </message>
    <message>
        <source>Save the Built-in &amp;Templates…</source>
        <translation>Eingebaute &amp;Vorlagen speichern…</translation>
    </message>
    <message>
        <source>Save Templates to Edit</source>
        <translation>Vorlagen zum Bearbeiten speichern</translation>
    </message>
    <message>
        <source>templates</source>
        <translation>vorlagen</translation>
    </message>
    <message>
        <source>&amp;Use Only the Built-in Templates</source>
        <translation>Nur &amp;eingebaute Vorlagen verwenden</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Karte</translation>
    </message>
    <message>
        <source>Filling the map</source>
        <translation>Karte wird gefüllt</translation>
    </message>
    <message>
        <source>Evaluating</source>
        <translation>Auswertung läuft</translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation>Die Datei wurde nicht geöffnet.</translation>
    </message>
    <message numerus="yes">
        <source>New rooms are now drawn from %n template(s)</source>
        <translation>
            <numerusform>Neue Räume stammen jetzt aus %n Vorlage</numerusform>
            <numerusform>Neue Räume stammen jetzt aus %n Vorlagen</numerusform>
        </translation>
    </message>
    <message>
        <source>That profile was not opened.</source>
        <translation>Dieses Profil wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>Delete the profile of “%1”?</source>
        <translation>Profil von „%1“ löschen?</translation>
    </message>
    <message>
        <source>Their maps and ratings are lost.</source>
        <translation>Die Karten und Bewertungen gehen verloren.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>The profile was not deleted.</source>
        <translation>Das Profil wurde nicht gelöscht.</translation>
    </message>
    <message>
        <source>Player 1</source>
        <translation>Spieler 1</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>Die Datei wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>No player was added.</source>
        <translation>Kein Spieler wurde hinzugefügt.</translation>
    </message>
    <message>
        <source>There is one called “%1” already.</source>
        <translation>„%1“ gibt es schon.</translation>
    </message>
    <message>
        <source>Between games</source>
        <translation>Zwischen den Spielen</translation>
    </message>
    <message>
        <source>1 to 6</source>
        <translation>1 bis 6</translation>
    </message>
    <message>
        <source>Rate the map, from very bad to very good</source>
        <translation>Karte bewerten, von sehr schlecht bis sehr gut</translation>
    </message>
    <message>
        <source>Click, or Alt+1 to Alt+8</source>
        <translation>Klick oder Alt+1 bis Alt+8</translation>
    </message>
    <message>
        <source>Choose the next shape</source>
        <translation>Nächste Form wählen</translation>
    </message>
    <message>
        <source>Wheel, and drag</source>
        <translation>Mausrad und Ziehen</translation>
    </message>
    <message>
        <source>Zoom and pan</source>
        <translation>Zoomen und verschieben</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Spielen</translation>
    </message>
    <message>
        <source>W, A, S, D, or the left stick</source>
        <translation>W, A, S, D oder linker Stick</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Bewegen</translation>
    </message>
    <message>
        <source>Mouse button, arrows, or the right stick</source>
        <translation>Maustaste, Pfeile oder rechter Stick</translation>
    </message>
    <message>
        <source>Fire that way</source>
        <translation>In diese Richtung feuern</translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation>Esc oder Start</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Karten</translation>
    </message>
</context>
<context>
    <name>frisson::studio::MarkCommands</name>
    <message>
        <source>Change Tags</source>
        <translation>Tags ändern</translation>
    </message>
    <message>
        <source>&amp;New Collection…</source>
        <translation>&amp;Neue Sammlung…</translation>
    </message>
    <message>
        <source>The collection&apos;s name</source>
        <translation>Name der Sammlung</translation>
    </message>
    <message>
        <source>Collection %1</source>
        <translation>Sammlung %1</translation>
    </message>
    <message>
        <source>New Collection</source>
        <translation>Neue Sammlung</translation>
    </message>
    <message>
        <source>Change Favourites</source>
        <translation>Favoriten ändern</translation>
    </message>
    <message>
        <source>Change Collection</source>
        <translation>Sammlung ändern</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ModelsBar</name>
    <message>
        <source>Not now</source>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>To recognise sounds and find them by description, Frisson needs two pretrained models from %1. They run on this computer: no sound or name leaves it. Until then, the ranking is a rough guess.</source>
        <translation>Um Klänge zu erkennen und nach Beschreibung zu finden, braucht Frisson zwei vortrainierte Modelle von %1. Sie laufen auf diesem Rechner: Kein Klang und kein Name verlässt ihn. Bis dahin ist die Rangfolge grob geschätzt.</translation>
    </message>
    <message>
        <source>Download (%1 MB)</source>
        <translation>Herunterladen (%1 MB)</translation>
    </message>
</context>
<context>
    <name>frisson::studio::OffersPanel</name>
    <message>
        <source>Make it</source>
        <translation>Klang soll werden</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Chains that were found</source>
        <translation>Gefundene Ketten</translation>
    </message>
    <message>
        <source>Frisson tries about a hundred chains on this sound, all at its own loudness, and offers those that it expects to do most. It judges as it has been taught.</source>
        <translation>Frisson probiert etwa hundert Ketten an diesem Klang aus, alle bei seiner eigenen Lautheit, und bietet die an, von denen es am meisten erwartet. Es urteilt, wie es angelernt wurde.</translation>
    </message>
    <message>
        <source>No chain is expected to move this sound further that way. Judging treated sounds under Teach may change that.</source>
        <translation>Keine Kette dürfte diesen Klang weiter in diese Richtung bringen. Urteile über bearbeitete Klänge unter Anlernen können das ändern.</translation>
    </message>
    <message>
        <source>Click one to hear it. These are the model&apos;s guesses, so trust your ears.</source>
        <translation>Zum Anhören klicken. Das Modell schätzt nur, trauen Sie also Ihren Ohren.</translation>
    </message>
    <message>
        <source>Searching… The bar at the bottom shows how far it is, and can stop it.</source>
        <translation>Suche läuft… Der Balken unten zeigt den Fortschritt und kann sie anhalten.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::OnlinePanel</name>
    <message>
        <source>In their browsers</source>
        <translation>Im Browser</translation>
    </message>
    <message>
        <source>The protocol has changed. Newcomers get it once you close the link and open it again.</source>
        <translation>Das Protokoll wurde geändert. Neue Teilnehmende erhalten es, sobald Sie den Link schließen und wieder öffnen.</translation>
    </message>
    <message>
        <source>Recruiting…</source>
        <translation>Rekrutierung…</translation>
    </message>
    <message>
        <source>The study is not ready</source>
        <translation>Die Studie ist nicht bereit</translation>
    </message>
    <message>
        <source>Close the link?</source>
        <translation>Link schließen?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s) are still at work. They can go on when it is open again.</source>
        <translation>
            <numerusform>%Ln Person ist noch dabei. Sie kann fortfahren, wenn er wieder offen ist.</numerusform>
            <numerusform>%Ln Personen sind noch dabei. Sie können fortfahren, wenn er wieder offen ist.</numerusform>
        </translation>
    </message>
    <message>
        <source>Close the link</source>
        <translation>Link schließen</translation>
    </message>
    <message>
        <source>Open to a link</source>
        <translation>Link öffnen</translation>
    </message>
    <message>
        <source>Recruiting</source>
        <translation>Rekrutierung</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Anyone with the link</source>
        <translation>Alle mit dem Link</translation>
    </message>
    <message>
        <source>https://…, where {id} stands for their id</source>
        <translation>https://…, wobei {id} für ihre ID steht</translation>
    </message>
    <message>
        <source>Export their ids…</source>
        <translation>IDs exportieren…</translation>
    </message>
    <message>
        <source>They come from</source>
        <translation>Sie kommen von</translation>
    </message>
    <message>
        <source>Close when this many have finished</source>
        <translation>Schließen, wenn so viele fertig sind</translation>
    </message>
    <message>
        <source>At the end, show the code</source>
        <translation>Am Ende diesen Code zeigen</translation>
    </message>
    <message>
        <source>and send them to</source>
        <translation>und weiterleiten an</translation>
    </message>
    <message>
        <source>Each id takes part once. The ids are kept apart, and are in no other export.</source>
        <translation>Jede ID nimmt einmal teil. Die IDs werden getrennt gespeichert und stehen in keinem anderen Export.</translation>
    </message>
    <message>
        <source>Export Their Ids</source>
        <translation>IDs exportieren</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>ids</source>
        <translation>IDs</translation>
    </message>
</context>
<context>
    <name>frisson::studio::OrderDialog</name>
    <message>
        <source>Put in Order</source>
        <translation>In Reihenfolge bringen</translation>
    </message>
    <message>
        <source>Sounds, the highest first</source>
        <translation>Klänge, der höchste zuerst</translation>
    </message>
    <message>
        <source>Highest first, by</source>
        <translation>Höchster zuerst, nach</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Drag the sounds into your order, and click one to hear it. Similar sounds follow.</source>
        <translation>Ziehen Sie die Klänge in Ihre Reihenfolge, und klicken Sie einen an, um ihn zu hören. Ähnliche Klänge folgen.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::OwnGamePage</name>
    <message>
        <source>Study any game</source>
        <translation>Ein beliebiges Spiel untersuchen</translation>
    </message>
    <message>
        <source>Drop a folder with each participant&apos;s screen recording, event log and sensor files. They are matched to people by a name such as P01, or by their time, and you check that before anything is stored.</source>
        <translation>Ziehen Sie einen Ordner mit Bildschirmaufnahme, Ereignisprotokoll und Sensordateien aller Teilnehmenden hierher. Sie werden nach einem Namen wie P01 oder nach ihrer Zeit zugeordnet, und Sie prüfen das, bevor etwas gespeichert wird.</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>Ausgerichtet</translation>
    </message>
    <message>
        <source>Change the Condition</source>
        <translation>Bedingung ändern</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Delete the file…</source>
        <translation>Datei löschen…</translation>
    </message>
    <message>
        <source>Choose the Folder of the Participants&apos; Files</source>
        <translation>Ordner mit den Dateien der Teilnehmenden wählen</translation>
    </message>
    <message>
        <source>holds no files</source>
        <translation>enthält keine Dateien</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) added.</source>
        <translation>
            <numerusform>%Ln Datei hinzugefügt.</numerusform>
            <numerusform>%Ln Dateien hinzugefügt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation>Nicht ausgerichtet</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Delete this file from the study?</source>
        <translation>Diese Datei aus der Studie löschen?</translation>
    </message>
    <message>
        <source>One that was recorded live cannot be brought back. A file that it came from is not touched.</source>
        <translation>Eine Live-Aufnahme lässt sich nicht zurückholen. Eine Datei, aus der sie stammt, bleibt unberührt.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Entf</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ParticipantWindow</name>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Your code: %1</source>
        <translation>Ihr Code: %1</translation>
    </message>
    <message>
        <source>&amp;Stop taking part…</source>
        <translation>&amp;Teilnahme beenden…</translation>
    </message>
    <message>
        <source>Please call the researcher</source>
        <translation>Bitte rufen Sie die Studienleitung</translation>
    </message>
    <message>
        <source>The study cannot go on. %1</source>
        <translation>Die Studie kann nicht weitergehen. %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Your code is %1. Keep it if you may want your data deleted.</source>
        <translation>Ihr Code ist %1. Bewahren Sie ihn auf, falls Sie Ihre Daten löschen lassen möchten.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Im Ziel</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Vielen Dank</translation>
    </message>
    <message>
        <source>You have chosen not to take part. Nothing about you has been stored.</source>
        <translation>Sie haben sich gegen die Teilnahme entschieden. Über Sie wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>You have stopped.</source>
        <translation>Sie haben die Teilnahme beendet.</translation>
    </message>
    <message>
        <source>You have stopped, and all your data has been deleted.</source>
        <translation>Sie haben die Teilnahme beendet, und alle Ihre Daten wurden gelöscht.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Do you want to stop taking part?</source>
        <translation>Möchten Sie die Teilnahme beenden?</translation>
    </message>
    <message>
        <source>You need not give a reason. What you have done so far can be kept, or deleted for good.</source>
        <translation>Sie müssen keinen Grund nennen. Ihre bisherigen Angaben können erhalten bleiben oder endgültig gelöscht werden.</translation>
    </message>
    <message>
        <source>Stop, and keep my data</source>
        <translation>Beenden und meine Daten behalten</translation>
    </message>
    <message>
        <source>Stop, and delete my data</source>
        <translation>Beenden und meine Daten löschen</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>I do not agree</source>
        <translation>Ich stimme nicht zu</translation>
    </message>
    <message>
        <source>I agree</source>
        <translation>Ich stimme zu</translation>
    </message>
    <message>
        <source>Researcher: press %1.</source>
        <translation>Studienleitung: %1 drücken.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spielen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Level %1 of %2</source>
        <translation>Level %1 von %2</translation>
    </message>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 von %3</translation>
    </message>
    <message>
        <source>Please call the researcher. %1</source>
        <translation>Bitte rufen Sie die Studienleitung. %1</translation>
    </message>
    <message>
        <source>One question</source>
        <translation>Eine Frage</translation>
    </message>
    <message>
        <source>A few questions</source>
        <translation>Ein paar Fragen</translation>
    </message>
    <message>
        <source>Those marked * need an answer.</source>
        <translation>Fragen mit * brauchen eine Antwort.</translation>
    </message>
    <message>
        <source>You may leave out any that you would rather not answer.</source>
        <translation>Sie können jede auslassen, die Sie lieber nicht beantworten.</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhe</translation>
    </message>
    <message>
        <source>Start resting</source>
        <translation>Ruhe beginnen</translation>
    </message>
    <message>
        <source>Go on all the same</source>
        <translation>Trotzdem weiter</translation>
    </message>
    <message>
        <source>Rest again</source>
        <translation>Erneut ruhen</translation>
    </message>
    <message>
        <source>Your run</source>
        <translation>Ihr Durchlauf</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>No run comes before this step.</source>
        <translation>Vor diesem Schritt kommt kein Durchlauf.</translation>
    </message>
    <message>
        <source>Your video is being made…</source>
        <translation>Ihr Video wird erstellt…</translation>
    </message>
    <message>
        <source>Compare sounds</source>
        <translation>Klänge vergleichen</translation>
    </message>
    <message>
        <source>The sounds are being prepared…</source>
        <translation>Die Klänge werden vorbereitet…</translation>
    </message>
    <message>
        <source>You have chosen not to take part. Your recordings have been deleted from this study.</source>
        <translation>Sie haben sich gegen die Teilnahme entschieden. Ihre Aufzeichnungen wurden aus dieser Studie gelöscht.</translation>
    </message>
    <message>
        <source>Your recording</source>
        <translation>Ihre Aufnahme</translation>
    </message>
    <message>
        <source>Your recording is not here yet. If you have not played, do that now. Then call the researcher.</source>
        <translation>Ihre Aufnahme ist noch nicht da. Falls Sie noch nicht gespielt haben, tun Sie das jetzt. Rufen Sie dann die Versuchsleitung.</translation>
    </message>
    <message>
        <source>Researcher: press %1, add their files in Own game, and resume them in Participants.</source>
        <translation>Versuchsleitung: %1 drücken, die Dateien unter Eigenes Spiel hinzufügen und unter Teilnehmende fortsetzen.</translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation>Ohne sie fortfahren</translation>
    </message>
    <message>
        <source>Skip this rating for good?</source>
        <translation>Diese Bewertung endgültig überspringen?</translation>
    </message>
    <message>
        <source>Only the researcher should decide that.</source>
        <translation>Das sollte nur die Versuchsleitung entscheiden.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Auslassen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ParticipantsPage</name>
    <message>
        <source>The videos have not been checked.</source>
        <translation>Die Videos wurden nicht geprüft.</translation>
    </message>
    <message>
        <source>Next participant</source>
        <translation>Nächste Person</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Hand over the seat</source>
        <translation>Platz übergeben</translation>
    </message>
    <message>
        <source>Rehearse, and keep nothing</source>
        <translation>Proben, nichts speichern</translation>
    </message>
    <message>
        <source>The whole screen becomes theirs. Only %1 brings you back.</source>
        <translation>Der ganze Bildschirm gehört dann der Person. Nur %1 bringt Sie zurück.</translation>
    </message>
    <message>
        <source>This machine</source>
        <translation>Dieser Rechner</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Teilnehmende</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Go on from where they stopped</source>
        <translation>Dort weitermachen, wo die Person aufgehört hat</translation>
    </message>
    <message>
        <source>Delete their data…</source>
        <translation>Daten löschen…</translation>
    </message>
    <message>
        <source>Merge a copy…</source>
        <translation>Zusammenführen…</translation>
    </message>
    <message>
        <source>The study&apos;s disk has less than 20 MB free.</source>
        <translation>Auf dem Datenträger der Studie sind weniger als 20 MB frei.</translation>
    </message>
    <message>
        <source>Checking that every video plays…</source>
        <translation>Es wird geprüft, ob jedes Video läuft…</translation>
    </message>
    <message>
        <source>The study is not ready</source>
        <translation>Die Studie ist nicht bereit</translation>
    </message>
    <message>
        <source>Delete all data of %1?</source>
        <translation>Alle Daten von %1 löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>All data of %1 is deleted.</source>
        <translation>Alle Daten von %1 sind gelöscht.</translation>
    </message>
    <message>
        <source>Merge a Copy of This Study</source>
        <translation>Kopie dieser Studie zusammenführen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s) had been deleted in the copy, and now are here too.</source>
        <translation>
            <numerusform>%Ln Person war in der Kopie gelöscht und ist es nun auch hier.</numerusform>
            <numerusform>%Ln Personen waren in der Kopie gelöscht und sind es nun auch hier.</numerusform>
        </translation>
    </message>
    <message>
        <source>Merged: %1, %2.</source>
        <translation>Zusammengeführt: %1, %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new participant(s)</source>
        <translation>
            <numerusform>%Ln neue Person</numerusform>
            <numerusform>%Ln neue Personen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln Verlauf</numerusform>
            <numerusform>%Ln Verläufe</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody has taken part yet. To use several machines, copy the study&apos;s folder to each, and merge the copies afterwards.</source>
        <translation>Noch hat niemand teilgenommen. Für mehrere Rechner kopieren Sie den Ordner der Studie auf jeden und führen die Kopien danach zusammen.</translation>
    </message>
    <message>
        <source>Finished: %1 of %2.</source>
        <translation>Fertig: %1 von %2.</translation>
    </message>
    <message>
        <source>They rate with: %1.</source>
        <translation>Bewertet wird mit: %1.</translation>
    </message>
    <message>
        <source>No knob is in use. They rate with the wheel, the keys or the knob on screen.</source>
        <translation>Kein Drehregler in Gebrauch. Bewertet wird mit Mausrad, Tasten oder Bildschirmregler.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source> There is no sound device, so all will be silent.</source>
        <translation> Es gibt kein Audiogerät, daher bleibt alles stumm.</translation>
    </message>
    <message>
        <source>Every step is ready.</source>
        <translation>Jeder Schritt ist bereit.</translation>
    </message>
    <message>
        <source>Merge into the open study?</source>
        <translation>Mit der offenen Studie zusammenführen?</translation>
    </message>
    <message>
        <source>This is a copy of it. Merging takes in what the copy holds, and leaves the copy as it is.</source>
        <translation>Dies ist eine Kopie davon. Ihr Inhalt wird übernommen, und die Kopie bleibt unverändert.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Their ratings, answers and recordings are wiped from this study, with any video that was only theirs, and cannot be brought back, not even by merging. Exports and copies that exist already are not touched.</source>
        <translation>Ihre Bewertungen, Antworten und Aufzeichnungen werden aus dieser Studie getilgt, samt allen Videos, die nur ihr gehörten, und lassen sich nicht zurückholen, auch nicht durch Zusammenführen. Bestehende Exporte und Kopien bleiben unberührt.</translation>
    </message>
    <message>
        <source>Are these videos theirs?</source>
        <translation>Gehören diese Videos dieser Person?</translation>
    </message>
    <message>
        <source>Nobody else has rated them, and they are still in the design: %1. Unless you delete them, they stay for the next participant.</source>
        <translation>Niemand sonst hat sie bewertet, und sie stehen noch im Studienplan: %1. Wenn Sie sie nicht löschen, bleiben sie für die nächste Person.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Delete them too</source>
        <translation>Auch löschen</translation>
    </message>
    <message>
        <source>It picks their group, clips and order. Across several machines, give each number out once.</source>
        <translation>Sie bestimmt Gruppe, Clips und Reihenfolge. Bei mehreren Rechnern jede Nummer nur einmal vergeben.</translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation>Datenqualität</translation>
    </message>
    <message>
        <source>Leave out…</source>
        <translation>Ausschließen…</translation>
    </message>
    <message>
        <source>Of the analysis, with a reason for the report. Their data stays. Again takes them back in.</source>
        <translation>Aus der Analyse, mit einem Grund für den Bericht. Die Daten bleiben. Erneutes Klicken nimmt die Person wieder auf.</translation>
    </message>
    <message>
        <source>This study is simulated</source>
        <translation>Diese Studie ist simuliert</translation>
    </message>
    <message>
        <source>People must not be mixed with its made-up participants. Rehearse it, or make a new study.</source>
        <translation>Menschen dürfen nicht mit ihren erfundenen Teilnehmenden vermischt werden. Proben Sie sie, oder legen Sie eine neue Studie an.</translation>
    </message>
    <message>
        <source>Go on with a replay for a wristband?</source>
        <translation>Mit einem Replay statt eines Armbands fortfahren?</translation>
    </message>
    <message>
        <source>What it sends is stored as a replay, and left out of the analysis.</source>
        <translation>Was es sendet, wird als Replay gespeichert und von der Analyse ausgeschlossen.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>Go on with this signal?</source>
        <translation>Mit diesem Signal fortfahren?</translation>
    </message>
    <message>
        <source>Go on without a live wristband?</source>
        <translation>Ohne Live-Armband fortfahren?</translation>
    </message>
    <message>
        <source>Nobody will see whether its signal is good. If a band records by itself, import its file afterwards.</source>
        <translation>Niemand sieht dann, ob das Signal gut ist. Zeichnet ein Armband selbst auf, importieren Sie seine Datei danach.</translation>
    </message>
    <message>
        <source>Leave Out of the Analysis</source>
        <translation>Von der Analyse ausschließen</translation>
    </message>
    <message>
        <source>The reason, for the report</source>
        <translation>Der Grund, für den Bericht</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Take Back In</source>
        <translation>Wieder aufnehmen</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Beginnen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PathBar</name>
    <message>
        <source>Path whose frame is drawn</source>
        <translation>Weg, dessen Vorgabe gezeichnet wird</translation>
    </message>
    <message>
        <source>The room of the main path that it leaves from</source>
        <translation>Der Raum des Hauptwegs, von dem er abzweigt</translation>
    </message>
    <message>
        <source>Locked doors in the suggestions. The curve then has a point for each room entered, also on the way back from a key.</source>
        <translation>Verschlossene Türen in den Vorschlägen. Die Kurve hat dann einen Punkt für jeden betretenen Raum, auch auf dem Rückweg von einem Schlüssel.</translation>
    </message>
    <message>
        <source>from room</source>
        <translation>ab Raum</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Move Side Path</source>
        <translation>Nebenweg verschieben</translation>
    </message>
    <message>
        <source>Change Number of Keys</source>
        <translation>Schlüsselzahl ändern</translation>
    </message>
    <message>
        <source>Add a &amp;Side Path</source>
        <translation>&amp;Nebenweg hinzufügen</translation>
    </message>
    <message>
        <source>Side path</source>
        <translation>Nebenweg</translation>
    </message>
    <message>
        <source>Draw a frame for side rooms that branch from the selected room</source>
        <translation>Eine Vorgabe für Nebenräume zeichnen, die vom gewählten Raum abzweigen</translation>
    </message>
    <message>
        <source>Remove &amp;This Side Path</source>
        <translation>&amp;Diesen Nebenweg entfernen</translation>
    </message>
    <message>
        <source>Take the Frame from This &amp;Map</source>
        <translation>Vorgabe aus dieser &amp;Karte nehmen</translation>
    </message>
    <message>
        <source>Take from map</source>
        <translation>Aus Karte</translation>
    </message>
    <message>
        <source>Make the curve what this manor gives</source>
        <translation>Die Kurve auf das setzen, was diese Villa ergibt</translation>
    </message>
    <message>
        <source>Add Side Path</source>
        <translation>Nebenweg hinzufügen</translation>
    </message>
    <message>
        <source>Remove Side Path</source>
        <translation>Nebenweg entfernen</translation>
    </message>
    <message>
        <source>Take Frame from Map</source>
        <translation>Vorgabe aus Karte nehmen</translation>
    </message>
    <message numerus="yes">
        <source>%n of the side paths</source>
        <translation>
            <numerusform>%n auf den Nebenwegen</numerusform>
            <numerusform>%n auf den Nebenwegen</numerusform>
        </translation>
    </message>
    <message>
        <source>a frame ends at 3, so higher tension was capped there in these rooms: %1.</source>
        <translation>eine Vorgabe endet bei 3, daher wurde höhere Spannung in diesen Räumen gekappt: %1.</translation>
    </message>
    <message>
        <source>this map gives no frame: %1.</source>
        <translation>diese Karte ergibt keine Vorgabe: %1.</translation>
    </message>
    <message>
        <source>Main path</source>
        <translation>Hauptweg</translation>
    </message>
    <message>
        <source>Side path %1</source>
        <translation>Nebenweg %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlayHud</name>
    <message>
        <source>Lighting the lamp…</source>
        <translation>Die Lampe wird entzündet…</translation>
    </message>
    <message>
        <source>%1:%2</source>
        <translation>%1:%2</translation>
    </message>
    <message>
        <source>W A S D to walk  ·  Shift to run  ·  mouse or arrows to look  ·  E for doors  ·  Esc to pause</source>
        <translation>W A S D: gehen  ·  Umschalt: rennen  ·  Maus oder Pfeile: umsehen  ·  E: Türen  ·  Esc: Pause</translation>
    </message>
    <message>
        <source>E: unlock with key %1</source>
        <translation>E: mit Schlüssel %1 aufschließen</translation>
    </message>
    <message>
        <source>Locked. It needs key %1.</source>
        <translation>Verschlossen. Schlüssel %1 ist nötig.</translation>
    </message>
    <message>
        <source>E: shut</source>
        <translation>E: schließen</translation>
    </message>
    <message>
        <source>E: open</source>
        <translation>E: öffnen</translation>
    </message>
    <message>
        <source>You have reached the statue.</source>
        <translation>Sie haben die Statue erreicht.</translation>
    </message>
    <message>
        <source>Time is up.</source>
        <translation>Die Zeit ist um.</translation>
    </message>
    <message>
        <source>You wake where you began.</source>
        <translation>Sie erwachen, wo Sie begonnen haben.</translation>
    </message>
    <message>
        <source>Find the winged statue, and touch it.</source>
        <translation>Finden und berühren Sie die geflügelte Statue.</translation>
    </message>
    <message>
        <source>You are hiding. E: come out</source>
        <translation>Sie verstecken sich. E: herauskommen</translation>
    </message>
    <message>
        <source>E: hide</source>
        <translation>E: verstecken</translation>
    </message>
    <message>
        <source>E: climb up</source>
        <translation>E: hinaufsteigen</translation>
    </message>
    <message>
        <source>E: climb down</source>
        <translation>E: hinabsteigen</translation>
    </message>
    <message>
        <source>Run!</source>
        <translation>Laufen Sie!</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaySession</name>
    <message>
        <source>the run was silent, as %1. Its video has sound.</source>
        <translation>der Durchlauf war stumm, denn %1. Sein Video hat Ton.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaySettingsForm</name>
    <message>
        <source>The run</source>
        <translation>Durchlauf</translation>
    </message>
    <message>
        <source>The view</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Play Settings</source>
        <translation>Spieleinstellungen</translation>
    </message>
    <message>
        <source>&amp;Field of view</source>
        <translation>Sicht&amp;feld</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>&amp;Brightness</source>
        <translation>&amp;Helligkeit</translation>
    </message>
    <message>
        <source>× %1</source>
        <translation>× %1</translation>
    </message>
    <message>
        <source>Se&amp;nsitivity</source>
        <translation>&amp;Empfindlichkeit</translation>
    </message>
    <message>
        <source>Lights flic&amp;ker</source>
        <translation>Lichter flac&amp;kern</translation>
    </message>
    <message>
        <source>Ranked: the manor&apos;s own</source>
        <translation>Nach Rang: die der Villa</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>Game sounds only</source>
        <translation>Nur Spielklänge</translation>
    </message>
    <message>
        <source>&amp;Live: by the tension of the route walked</source>
        <translation>&amp;Live: nach der Spannung der gegangenen Route</translation>
    </message>
    <message>
        <source>First person</source>
        <translation>Ich-Perspektive</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>To suit this machine</source>
        <translation>Passend zum Rechner</translation>
    </message>
    <message>
        <source>While playing</source>
        <translation>Beim Spielen</translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation>Danach</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Room &amp;sounds</source>
        <translation>&amp;Raumklänge</translation>
    </message>
    <message>
        <source>&amp;Time limit</source>
        <translation>&amp;Zeitlimit</translation>
    </message>
    <message>
        <source>S&amp;een</source>
        <translation>&amp;Sicht</translation>
    </message>
    <message>
        <source>Make the &amp;video</source>
        <translation>&amp;Video erstellen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlayWindow</name>
    <message>
        <source>Playing</source>
        <translation>Spiel</translation>
    </message>
    <message>
        <source>The manor in first person</source>
        <translation>Die Villa in der Ich-Perspektive</translation>
    </message>
    <message>
        <source>The run cannot go on.</source>
        <translation>Der Durchlauf kann nicht weitergehen.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>&amp;End the Run</source>
        <translation>Durchlauf &amp;beenden</translation>
    </message>
    <message>
        <source>F11 for the whole screen</source>
        <translation>F11 für Vollbild</translation>
    </message>
    <message>
        <source>The manor cannot be shown in first person.</source>
        <translation>Die Villa lässt sich nicht in der Ich-Perspektive zeigen.</translation>
    </message>
    <message>
        <source>The cause: %1. You can play the same run from above.</source>
        <translation>Die Ursache: %1. Sie können denselben Durchlauf von oben spielen.</translation>
    </message>
    <message>
        <source>Play from Above</source>
        <translation>Von oben spielen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaytestPanel</name>
    <message>
        <source>Run of %1</source>
        <translation>Durchlauf vom %1</translation>
    </message>
    <message>
        <source>live sounds</source>
        <translation>Live-Klänge</translation>
    </message>
    <message>
        <source>ranked sounds</source>
        <translation>Klänge nach Rang</translation>
    </message>
    <message>
        <source>random sounds</source>
        <translation>zufällige Klänge</translation>
    </message>
    <message>
        <source>game sounds only</source>
        <translation>nur Spielklänge</translation>
    </message>
    <message>
        <source>Reached the statue in %1</source>
        <translation>Statue in %1 erreicht</translation>
    </message>
    <message>
        <source>Ran out of time at %1</source>
        <translation>Zeit abgelaufen bei %1</translation>
    </message>
    <message>
        <source>Ended after %1</source>
        <translation>Beendet nach %1</translation>
    </message>
    <message>
        <source>Cut short after %1</source>
        <translation>Abgebrochen nach %1</translation>
    </message>
    <message>
        <source>Playtest</source>
        <translation>Spieltest</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Run or test that is shown</source>
        <translation>Gezeigter Durchlauf oder Test</translation>
    </message>
    <message>
        <source>Results of the bots</source>
        <translation>Ergebnisse der Bots</translation>
    </message>
    <message>
        <source>Bots</source>
        <translation>Bots</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Am Ziel</translation>
    </message>
    <message>
        <source>Median time</source>
        <translation>Medianzeit</translation>
    </message>
    <message>
        <source>80 % took</source>
        <translation>80 % in</translation>
    </message>
    <message>
        <source>Deaths each</source>
        <translation>Tode je Bot</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>Auf der Karte</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Sp&amp;ielen</translation>
    </message>
    <message>
        <source>Walk the manor in first person</source>
        <translation>In der Ich-Perspektive durch die Villa gehen</translation>
    </message>
    <message>
        <source>Play &amp;Settings…</source>
        <translation>Spiel&amp;einstellungen…</translation>
    </message>
    <message>
        <source>Test with 100 &amp;Bots</source>
        <translation>Mit 100 Bots &amp;testen</translation>
    </message>
    <message>
        <source>&amp;Runs of This Manor</source>
        <translation>&amp;Durchläufe dieser Villa</translation>
    </message>
    <message>
        <source>&amp;Annotate the Run</source>
        <translation>Durchlauf a&amp;nnotieren</translation>
    </message>
    <message>
        <source>Watch its video, and trace what you felt</source>
        <translation>Das Video ansehen und nachzeichnen, was Sie fühlten</translation>
    </message>
    <message>
        <source>Open Its &amp;Folder</source>
        <translation>&amp;Ordner öffnen</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>The run&apos;s log and video</source>
        <translation>Log und Video des Durchlaufs</translation>
    </message>
    <message>
        <source>&amp;Delete the Run…</source>
        <translation>Durchlauf lös&amp;chen…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Back to the Su&amp;ggestions</source>
        <translation>&amp;Zurück zu den Vorschlägen</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Vorschläge</translation>
    </message>
    <message>
        <source>100 bots</source>
        <translation>100 Bots</translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n Treffer</numerusform>
            <numerusform>%n Treffer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n death(s)</source>
        <translation>
            <numerusform>%n Tod</numerusform>
            <numerusform>%n Tode</numerusform>
        </translation>
    </message>
    <message>
        <source>Your trace is drawn over the frame above, room by room.</source>
        <translation>Ihr Verlauf liegt oben über der Vorgabe, Raum für Raum.</translation>
    </message>
    <message>
        <source>Annotate it to see what you felt beside what you meant.</source>
        <translation>Annotieren Sie ihn, um Gefühltes neben Gewolltem zu sehen.</translation>
    </message>
    <message>
        <source>Rush</source>
        <translation>Eilen</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Erkunden</translation>
    </message>
    <message>
        <source>Sneak</source>
        <translation>Schleichen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>–</source>
        <translation>–</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Opens when filmed: %1 %</source>
        <translation>Wartet aufs Video: %1 %</translation>
    </message>
    <message>
        <source>Opens when filmed</source>
        <translation>Wartet aufs Video</translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation>Annotieren</translation>
    </message>
    <message>
        <source>%1 with %2 and %3, hearing %4.</source>
        <translation>%1; %2, %3. Zu hören: %4.</translation>
    </message>
    <message>
        <source>%1 of %2 bots reached the statue. They are simple, and no stand-in for people.
The band above is the tension that 80 % of them met on first entering each room.</source>
        <translation>%1 von %2 Bots erreichten die Statue. Sie sind simpel und kein Ersatz für Menschen.
Das Band oben ist die Spannung, die 80 % von ihnen beim ersten Betreten jedes Raums erlebten.</translation>
    </message>
    <message>
        <source>Whiter: longer there. ×: a death.</source>
        <translation>Weißer: länger dort. ×: ein Tod.</translation>
    </message>
    <message>
        <source>%1: %2 %</source>
        <translation>%1: %2 %</translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation>Aufenthalt</translation>
    </message>
    <message>
        <source>Pla&amp;y from Here</source>
        <translation>Ab h&amp;ier spielen</translation>
    </message>
    <message>
        <source>Played from a chosen room.</source>
        <translation>Ab einem gewählten Raum gespielt.</translation>
    </message>
    <message>
        <source>%1 with %2, recorded in your own game.</source>
        <translation>%1 mit %2, aufgezeichnet in Ihrem eigenen Spiel.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::Playtester</name>
    <message>
        <source>Delete this run?</source>
        <translation>Diesen Durchlauf löschen?</translation>
    </message>
    <message>
        <source>Its log and its video are lost. Traces of it stay in Annotate, without their video.</source>
        <translation>Log und Video gehen verloren. Seine Verläufe bleiben unter Bewerten, ohne ihr Video.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>this manor cannot be played until a way leads from the start to the objective. Ctrl+M mends it.</source>
        <translation>diese Villa ist erst spielbar, wenn ein Weg vom Start zum Ziel führt. Strg+M behebt das.</translation>
    </message>
    <message>
        <source>that run has been deleted or moved.</source>
        <translation>dieser Durchlauf wurde gelöscht oder verschoben.</translation>
    </message>
    <message>
        <source>this manor has not been played as it stands. Press F5 to play it, or undo your edits to see earlier runs.</source>
        <translation>diese Villa wurde so noch nicht gespielt. Drücken Sie F5 zum Spielen, oder machen Sie Ihre Änderungen rückgängig, um frühere Durchläufe zu sehen.</translation>
    </message>
    <message>
        <source>point at a room on the map, or select one, to play from there.</source>
        <translation>zeigen Sie auf einen Raum der Karte oder wählen Sie einen aus, um ab dort zu spielen.</translation>
    </message>
    <message>
        <source>no way leads from the start to that room, so it cannot be played from.</source>
        <translation>kein Weg führt vom Start zu diesem Raum, daher lässt sich nicht ab dort spielen.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaythroughPanel</name>
    <message>
        <source>Play it through</source>
        <translation>Durchspielen</translation>
    </message>
    <message>
        <source>The levels played</source>
        <translation>Gespielte Level</translation>
    </message>
    <message>
        <source>&amp;Play the Next Level</source>
        <translation>&amp;Nächstes Level spielen</translation>
    </message>
    <message>
        <source>Play the next</source>
        <translation>Nächstes spielen</translation>
    </message>
    <message>
        <source>Let a &amp;Bot Play It</source>
        <translation>&amp;Bot spielen lassen</translation>
    </message>
    <message>
        <source>Let a bot play it</source>
        <translation>Bot spielen lassen</translation>
    </message>
    <message>
        <source>&amp;Annotate the Run</source>
        <translation>Durchlauf &amp;annotieren</translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation>Annotieren</translation>
    </message>
    <message>
        <source>The next frame then follows your trace, and not the log</source>
        <translation>Die nächste Vorgabe folgt dann Ihrem Verlauf statt dem Log</translation>
    </message>
    <message>
        <source>Back &amp;One Level</source>
        <translation>Ein Level &amp;zurück</translation>
    </message>
    <message>
        <source>Back one</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>&amp;Start Over</source>
        <translation>&amp;Von vorn</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>That was the last level.</source>
        <translation>Das war das letzte Level.</translation>
    </message>
    <message>
        <source>Next is “%1”, with a mean tension of %2.</source>
        <translation>Es folgt „%1“, mit einer mittleren Spannung von %2.</translation>
    </message>
    <message>
        <source>The last run showed %1 and the arc asks for %2. Your bounds keep it from going further.</source>
        <translation>Der letzte Durchlauf zeigte %1, der Bogen verlangt %2. Ihre Grenzen lassen nicht mehr zu.</translation>
    </message>
    <message>
        <source>The last run showed %1 and the arc asks for %2.</source>
        <translation>Der letzte Durchlauf zeigte %1, der Bogen verlangt %2.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlotDialog</name>
    <message>
        <source>All round, with the house in the middle</source>
        <translation>Ringsum, mit dem Haus in der Mitte</translation>
    </message>
    <message>
        <source>To the right and below</source>
        <translation>Rechts und unten</translation>
    </message>
    <message>
        <source>To the left and above</source>
        <translation>Links und oben</translation>
    </message>
    <message>
        <source>Resize Plot</source>
        <translation>Grundstück ändern</translation>
    </message>
    <message>
        <source>&amp;Fit the House</source>
        <translation>Ans Haus &amp;anpassen</translation>
    </message>
    <message>
        <source>&amp;Width in tiles</source>
        <translation>&amp;Breite in Kacheln</translation>
    </message>
    <message>
        <source>&amp;Height in tiles</source>
        <translation>&amp;Höhe in Kacheln</translation>
    </message>
    <message>
        <source>&amp;Add or cut</source>
        <translation>&amp;Erweitern oder kürzen</translation>
    </message>
    <message numerus="yes">
        <source>This cuts %n tile(s) off the house.</source>
        <translation>
            <numerusform>Das schneidet %n Kachel vom Haus ab.</numerusform>
            <numerusform>Das schneidet %n Kacheln vom Haus ab.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::Preferences</name>
    <message>
        <source>%1 (model-translated)</source>
        <translatorcomment>This whole catalogue is model-translated. No native speaker has read it.</translatorcomment>
        <translation>%1 (per Modell übersetzt)</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>&amp;Wie das System</translation>
    </message>
</context>
<context>
    <name>frisson::studio::PresetMenu</name>
    <message>
        <source>Remove a preset</source>
        <translation>Preset entfernen</translation>
    </message>
    <message>
        <source>Your presets cannot be read…</source>
        <translation>Ihre Presets sind nicht lesbar…</translation>
    </message>
    <message>
        <source>Your presets cannot be read.</source>
        <translation>Ihre Presets sind nicht lesbar.</translation>
    </message>
    <message>
        <source>Save these effects as a preset…</source>
        <translation>Diese Effekte als Preset speichern…</translation>
    </message>
    <message>
        <source>Save as a Preset</source>
        <translation>Als Preset speichern</translation>
    </message>
    <message>
        <source>Name of the preset:</source>
        <translation>Name des Presets:</translation>
    </message>
    <message>
        <source>The preset was not saved.</source>
        <translation>Das Preset wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Replace your preset “%1”?</source>
        <translation>Ihr Preset „%1“ ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Saved the preset “%1”.</source>
        <translation>Preset „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>Remove your preset “%1”?</source>
        <translation>Ihr Preset „%1“ entfernen?</translation>
    </message>
    <message>
        <source>Sounds that were treated with it are kept.</source>
        <translation>Damit bearbeitete Klänge bleiben erhalten.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>The preset was not removed.</source>
        <translation>Das Preset wurde nicht entfernt.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProcessingBar</name>
    <message>
        <source>From 0 to 1</source>
        <translation>Von 0 bis 1</translation>
    </message>
    <message>
        <source>Z-scores</source>
        <translation>z-Werte</translation>
    </message>
    <message>
        <source>Raw values</source>
        <translation>Rohwerte</translation>
    </message>
    <message>
        <source>Averaged at</source>
        <translation>Gemittelt bei</translation>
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
        <translation>Normierung</translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation>Neuabtastung</translation>
    </message>
    <message>
        <source>Take the value at each moment, or the mean up to the next.</source>
        <translation>Den Wert in jedem Moment nehmen oder das Mittel bis zum nächsten.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>People react late. This moves every rating earlier.</source>
        <translation>Menschen reagieren verzögert. Dies zieht jede Bewertung vor.</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Verzug</translation>
    </message>
    <message>
        <source>Sampled at</source>
        <translation>Abgetastet mit</translation>
    </message>
    <message>
        <source>To suit the scale</source>
        <translation>Passend zur Skala</translation>
    </message>
    <message>
        <source>A scale with two ends keeps its values, and any other trace is brought from 0 to 1. What is stored stays raw.</source>
        <translation>Eine Skala mit zwei Enden behält ihre Werte; jeder andere Verlauf wird auf 0 bis 1 gebracht. Gespeichert bleiben die Rohwerte.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProgressPanel</name>
    <message>
        <source>How settled the ranking is</source>
        <translation>Wie fest die Rangfolge steht</translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln answer(s)</source>
        <translation>
            <numerusform>%1, %Ln Antwort</numerusform>
            <numerusform>%1, %Ln Antworten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The answers fall into %n group(s) that were never compared. Between groups, the order rests on how alike the sounds are.</source>
        <translation>
            <numerusform>Die Antworten bilden %n nie verglichene Gruppe. Zwischen Gruppen beruht die Reihenfolge auf der Ähnlichkeit der Klänge.</numerusform>
            <numerusform>Die Antworten zerfallen in %n nie verglichene Gruppen. Zwischen Gruppen beruht die Reihenfolge auf der Ähnlichkeit der Klänge.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n answer(s) run in circles, such as A over B over A. The ranking is a compromise between them.</source>
        <translation>
            <numerusform>%n Antwort läuft im Kreis, etwa A vor B vor A. Die Rangfolge ist ein Kompromiss.</numerusform>
            <numerusform>%n Antworten laufen im Kreis, etwa A vor B vor A. Die Rangfolge ist ein Kompromiss zwischen ihnen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n answer(s) will count once the sounds are in the library.</source>
        <translation>
            <numerusform>%n Antwort zählt, sobald die Klänge in der Bibliothek sind.</numerusform>
            <numerusform>%n Antworten zählen, sobald die Klänge in der Bibliothek sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>The share of pairs of unlike sounds that should stand in your order. Guessing gets 50 %.</source>
        <translation>Der Anteil der Paare ungleicher Klänge, die in Ihrer Reihenfolge stehen dürften. Raten ergibt 50 %.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProtocolDraft</name>
    <message>
        <source>Change the Study</source>
        <translation>Studie ändern</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProtocolPage</name>
    <message>
        <source>Everyone gets the steps as they are listed.</source>
        <translation>Alle erhalten die Schritte wie aufgelistet.</translation>
    </message>
    <message>
        <source>No. %1 gets steps %2</source>
        <translation>Nr. %1 erhält die Schritte %2</translation>
    </message>
    <message numerus="yes">
        <source>Balanced after every %n participant(s).</source>
        <translation>
            <numerusform>Ausgeglichen nach je %n Person.</numerusform>
            <numerusform>Ausgeglichen nach je %n Personen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>The study&apos;s steps</source>
        <translation>Schritte der Studie</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Remove the step</source>
        <translation>Schritt entfernen</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>Die Studie</translation>
    </message>
    <message>
        <source>Latin square</source>
        <translation>Lat. Quadrat</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Last page</source>
        <translation>Letzte Seite</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Choose the Sounds</source>
        <translation>Klänge wählen</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Choose a Level</source>
        <translation>Level wählen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Choose a Video</source>
        <translation>Video wählen</translation>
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
        <translation>Entwurf wählen</translation>
    </message>
    <message>
        <source>Choose a Campaign</source>
        <translation>Kampagne wählen</translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation>JSON-Dateien</translation>
    </message>
    <message>
        <source>The participants&apos; language</source>
        <translation>Sprache der Teilnehmenden</translation>
    </message>
    <message numerus="yes">
        <source>Each participant rates %n clip(s).</source>
        <translation>
            <numerusform>Jede Person bewertet %n Clip.</numerusform>
            <numerusform>Jede Person bewertet %n Clips.</numerusform>
        </translation>
    </message>
    <message>
        <source>Groups, filled evenly in random order: %1.</source>
        <translation>Gruppen, gleichmäßig in zufälliger Reihenfolge gefüllt: %1.</translation>
    </message>
    <message>
        <source>A Copy of This Step</source>
        <translation>Eine Kopie dieses Schritts</translation>
    </message>
    <message>
        <source>Order of clips and of steps marked ⇅</source>
        <translation>Reihenfolge der Clips und der Schritte mit ⇅</translation>
    </message>
    <message>
        <source>This study has participants already. Changes to the steps reach only those who start from now on. Factors and levels also label what has been rated.</source>
        <translation>Diese Studie hat schon Teilnehmende. Änderungen an den Schritten gelten nur für alle, die ab jetzt beginnen. Faktoren und Stufen kennzeichnen auch, was schon bewertet ist.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::QuestionPanel</name>
    <message>
        <source>Hear A</source>
        <translation>A hören</translation>
    </message>
    <message>
        <source>Hear B</source>
        <translation>B hören</translation>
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
        <translation>Beide gleich</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>%1
key %2</source>
        <translation>%1
Taste %2</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Which sound is tenser?</source>
        <translation>Welcher Klang wirkt angespannter?</translation>
    </message>
    <message>
        <source>Which sound is more stirring?</source>
        <translation>Welcher Klang ist aufwühlender?</translation>
    </message>
    <message>
        <source>Which sound is more pleasant?</source>
        <translation>Welcher Klang ist angenehmer?</translation>
    </message>
    <message>
        <source>Tension: on edge and uneasy, as against relaxed.</source>
        <translation>Spannung: nervös und unruhig, im Gegensatz zu entspannt.</translation>
    </message>
    <message>
        <source>Arousal: awake and full of energy, as against sleepy.</source>
        <translation>Erregung: wach und voller Energie, im Gegensatz zu schläfrig.</translation>
    </message>
    <message>
        <source>Valence: good to hear, as against unpleasant.</source>
        <translation>Valenz: schön anzuhören, im Gegensatz zu unangenehm.</translation>
    </message>
    <message>
        <source>Nothing to ask</source>
        <translation>Nichts zu fragen</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Gehört</translation>
    </message>
    <message>
        <source>Not heard yet</source>
        <translation>Noch nicht gehört</translation>
    </message>
    <message>
        <source>Answer by feel. Undo takes an answer back, and asks again.</source>
        <translation>Antworten Sie nach Gefühl. Rückgängig nimmt eine Antwort zurück und fragt erneut.</translation>
    </message>
    <message>
        <source>%1
Nothing can be heard: %2.</source>
        <translation>%1
Nichts ist zu hören: %2.</translation>
    </message>
    <message>
        <source>Hear both before you answer: the Left key plays A, the Right key B, and Space stops.</source>
        <translation>Hören Sie erst beide an: Pfeil links spielt A, Pfeil rechts B, die Leertaste stoppt.</translation>
    </message>
    <message>
        <source>Answer by feel.</source>
        <translation>Antworten Sie nach Gefühl.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaceController</name>
    <message>
        <source>The video was not made.</source>
        <translation>Das Video wurde nicht erstellt.</translation>
    </message>
    <message>
        <source>The race cannot be recorded.</source>
        <translation>Das Rennen kann nicht aufgezeichnet werden.</translation>
    </message>
    <message>
        <source>The race was not recorded whole.</source>
        <translation>Das Rennen wurde nicht ganz aufgezeichnet.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaceWindow</name>
    <message>
        <source>Driving</source>
        <translation>Fahrt</translation>
    </message>
    <message>
        <source>The race from above</source>
        <translation>Das Rennen von oben</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Im Ziel</translation>
    </message>
    <message>
        <source>Time is up</source>
        <translation>Die Zeit ist um</translation>
    </message>
    <message>
        <source>Arrows or W, A, S, D. On a gamepad, the stick and the triggers. Escape pauses.</source>
        <translation>Pfeile oder W, A, S, D. Am Gamepad Stick und Trigger. Esc pausiert.</translation>
    </message>
    <message>
        <source>&amp;End the Race</source>
        <translation>Rennen &amp;beenden</translation>
    </message>
    <message>
        <source>&amp;End It, with No Model</source>
        <translation>Ohne Modell &amp;beenden</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RacesDialog</name>
    <message>
        <source>Races</source>
        <translation>Rennen</translation>
    </message>
    <message>
        <source>Driven</source>
        <translation>Gefahren</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Annotated</source>
        <translation>Annotiert</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Your Races</source>
        <translation>Ihre Rennen</translation>
    </message>
    <message>
        <source>&amp;Annotate</source>
        <translation>&amp;Annotieren</translation>
    </message>
    <message>
        <source>&amp;Open Its Track</source>
        <translation>Strecke ö&amp;ffnen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete this race?</source>
        <translation>Dieses Rennen löschen?</translation>
    </message>
    <message>
        <source>Its log and its video are lost, and no model can learn from it any more.</source>
        <translation>Log und Video gehen verloren, und kein Modell kann mehr daraus lernen.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>The race was not deleted.</source>
        <translation>Das Rennen wurde nicht gelöscht.</translation>
    </message>
    <message>
        <source>Three or four annotated races are enough for the arousal model to learn from you.</source>
        <translation>Drei oder vier annotierte Rennen genügen, damit das Erregungsmodell von Ihnen lernt.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>You have not driven yet. Close this, and press F5.</source>
        <translation>Sie sind noch nicht gefahren. Schließen Sie dies, und drücken Sie F5.</translation>
    </message>
    <message>
        <source>Tiles, %1</source>
        <translation>Kacheln, %1</translation>
    </message>
    <message>
        <source>Spline, %1</source>
        <translation>Spline, %1</translation>
    </message>
    <message>
        <source>The test track</source>
        <translation>Die Teststrecke</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatePage</name>
    <message>
        <source>Drop a video here to annotate it</source>
        <translation>Video zum Annotieren hier ablegen</translation>
    </message>
    <message>
        <source>Turn a knob, scroll or press the arrow keys while you watch. Every rating is saved as you make it. To collect ratings from others, make a study.</source>
        <translation>Drehen Sie beim Zusehen einen Drehregler, scrollen Sie oder drücken Sie die Pfeiltasten. Jede Bewertung wird sofort gespeichert. Für Bewertungen anderer legen Sie eine Studie an.</translation>
    </message>
    <message>
        <source>Choose a video…</source>
        <translation>Video wählen…</translation>
    </message>
    <message>
        <source>Try it on a tone</source>
        <translation>Mit Testton ausprobieren</translation>
    </message>
    <message>
        <source>What to rate…</source>
        <translation>Was bewerten…</translation>
    </message>
    <message>
        <source>Rate it again</source>
        <translation>Neu bewerten</translation>
    </message>
    <message>
        <source>Another video…</source>
        <translation>Anderes Video…</translation>
    </message>
    <message>
        <source>Review and export</source>
        <translation>Sichten und Export</translation>
    </message>
    <message>
        <source>Annotate a Video</source>
        <translation>Video annotieren</translation>
    </message>
    <message>
        <source>What to Rate</source>
        <translation>Was bewertet wird</translation>
    </message>
    <message>
        <source>A change starts a new trace. The one so far is kept.</source>
        <translation>Eine Änderung beginnt einen neuen Verlauf. Der bisherige bleibt erhalten.</translation>
    </message>
    <message>
        <source>See it over the frame</source>
        <translation>Über Vorgabe zeigen</translation>
    </message>
    <message>
        <source>Learn from it in Tracks</source>
        <translation>In Strecken daraus lernen</translation>
    </message>
    <message>
        <source>What you rate is saved under My annotations.</source>
        <translation>Was Sie bewerten, wird unter Meine Annotationen gespeichert.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaterChooser</name>
    <message>
        <source>Pool all raters</source>
        <translation>Alle zusammen</translation>
    </message>
    <message>
        <source>New answers are stored under this name</source>
        <translation>Neue Antworten werden unter diesem Namen gespeichert</translation>
    </message>
    <message>
        <source>Rank by everyone&apos;s answers, and not by this rater&apos;s alone</source>
        <translation>Nach den Antworten aller ordnen, nicht nur nach denen dieser Person</translation>
    </message>
    <message>
        <source>Rater</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>New rater…</source>
        <translation>Neue Person…</translation>
    </message>
    <message>
        <source>New Rater</source>
        <translation>Neue Person</translation>
    </message>
    <message>
        <source>The name to store answers under</source>
        <translation>Name, unter dem Antworten gespeichert werden</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatersDialog</name>
    <message>
        <source>too few</source>
        <translation>zu wenige</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 on %n sound(s)</source>
        <translation>
            <numerusform>%1 bei %n Klang</numerusform>
            <numerusform>%1 bei %n Klängen</numerusform>
        </translation>
    </message>
    <message>
        <source>Raters</source>
        <translation>Bewertende</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimension</translation>
    </message>
    <message>
        <source>Same answer</source>
        <translation>Gleiche Antwort</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Tau of their orders</source>
        <translation>Tau der Rangfolgen</translation>
    </message>
    <message>
        <source>&amp;Delete This Rater&apos;s Answers…</source>
        <translation>Antworten der Person &amp;löschen…</translation>
    </message>
    <message>
        <source>Cohen&apos;s kappa compares the answers to pairs that both were asked, and Kendall&apos;s tau their orders of the sounds that both have judged. Each is 1 for full agreement and 0 for chance. To add a rater, choose a new one at the top of the window, or import their answers.</source>
        <translation>Cohens Kappa vergleicht die Antworten zu Paaren, die beiden gestellt wurden, Kendalls Tau ihre Rangfolgen der Klänge, die beide beurteilt haben. Beide sind 1 bei voller Übereinstimmung und 0 bei Zufall. Für eine weitere Person wählen Sie oben im Fenster eine neue, oder importieren Sie ihre Antworten.</translation>
    </message>
    <message>
        <source>Measuring agreement</source>
        <translation>Übereinstimmung wird gemessen</translation>
    </message>
    <message numerus="yes">
        <source>%1  (%Ln answer(s))</source>
        <translation>
            <numerusform>%1  (%Ln Antwort)</numerusform>
            <numerusform>%1  (%Ln Antworten)</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete Answers</source>
        <translation>Antworten löschen</translation>
    </message>
    <message>
        <source>The agreement cannot be measured</source>
        <translation>Die Übereinstimmung lässt sich nicht messen</translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln answer(s) by %1? Undo under Teach brings them back until you quit or change the rater.</source>
        <translation>
            <numerusform>%Ln Antwort von %1 löschen? Rückgängig unter Anlernen holt sie zurück, bis Sie beenden oder die Person wechseln.</numerusform>
            <numerusform>%Ln Antworten von %1 löschen? Rückgängig unter Anlernen holt sie zurück, bis Sie beenden oder die Person wechseln.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatingStage</name>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>How much has been played</source>
        <translation>Wie viel abgespielt ist</translation>
    </message>
    <message>
        <source>Give up the last ratings?</source>
        <translation>Die letzten Bewertungen verwerfen?</translation>
    </message>
    <message>
        <source>The last moments of this trace could not be saved. All before them is safe, and the trace can go on from there.</source>
        <translation>Die letzten Momente dieses Verlaufs konnten nicht gespeichert werden. Alles davor ist sicher, und der Verlauf kann dort weitergehen.</translation>
    </message>
    <message>
        <source>Give them up</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Ratings cannot be saved</source>
        <translation>Bewertungen können nicht gespeichert werden</translation>
    </message>
    <message>
        <source>%1
All that was saved before is safe. Make room on the disk, and the rest will be saved too.</source>
        <translation>%1
Alles bisher Gespeicherte ist sicher. Schaffen Sie Platz auf dem Datenträger, dann wird auch der Rest gespeichert.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Press the space bar or the knob to go on.</source>
        <translation>Weiter mit der Leertaste oder einem Druck auf den Drehregler.</translation>
    </message>
    <message>
        <source>%1 is unplugged</source>
        <translation>%1 ist getrennt</translation>
    </message>
    <message>
        <source>Plug it in to go on, or press the space bar to go on without it.</source>
        <translation>Schließen Sie das Gerät an, oder machen Sie mit der Leertaste ohne es weiter.</translation>
    </message>
    <message>
        <source>This cannot be played</source>
        <translation>Dies ist nicht abspielbar</translation>
    </message>
    <message>
        <source>%1
Press the space bar to try again.</source>
        <translation>%1
Drücken Sie die Leertaste für einen neuen Versuch.</translation>
    </message>
    <message>
        <source>Finished, and saved</source>
        <translation>Fertig und gespeichert</translation>
    </message>
    <message>
        <source>Press the space bar or the knob to start.</source>
        <translation>Start mit der Leertaste oder einem Druck auf den Drehregler.</translation>
    </message>
    <message>
        <source>Practice: %1</source>
        <translation>Übung: %1</translation>
    </message>
    <message>
        <source>Rate: %1</source>
        <translation>Bewerten: %1</translation>
    </message>
    <message>
        <source>The file is cut short</source>
        <translation>Die Datei ist unvollständig</translation>
    </message>
    <message>
        <source>It ends at %1 of %2. Your ratings up to there are saved.</source>
        <translation>Sie endet bei %1 von %2. Ihre Bewertungen bis dahin sind gespeichert.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RecoveryCopy</name>
    <message>
        <source>unsaved work on “%1” was recovered, as Frisson did not close properly. Save it to keep it.</source>
        <translation>ungespeicherte Arbeit an „%1“ wurde wiederhergestellt, da Frisson nicht richtig beendet wurde. Speichern Sie sie, um sie zu behalten.</translation>
    </message>
    <message>
        <source>unsaved work could not be recovered, and is left where it is: %1</source>
        <translation>ungespeicherte Arbeit konnte nicht wiederhergestellt werden und bleibt, wo sie ist: %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RegionCommands</name>
    <message>
        <source>Add Region</source>
        <translation>Region hinzufügen</translation>
    </message>
    <message>
        <source>Adjust Region</source>
        <translation>Region anpassen</translation>
    </message>
    <message>
        <source>Rename Region</source>
        <translation>Region umbenennen</translation>
    </message>
    <message>
        <source>Remove Region</source>
        <translation>Region entfernen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RegionEditor</name>
    <message>
        <source>Choose a sound to see its waveform. Drag across it to take a part.</source>
        <translation>Wählen Sie einen Klang, um seine Wellenform zu sehen. Ziehen Sie darüber, um einen Teil zu entnehmen.</translation>
    </message>
    <message>
        <source>Change the Selection</source>
        <translation>Auswahl ändern</translation>
    </message>
    <message>
        <source>Keep as Region</source>
        <translation>Als Region behalten</translation>
    </message>
    <message>
        <source>A name for this region:</source>
        <translation>Ein Name für diese Region:</translation>
    </message>
    <message>
        <source>Kept &quot;%1&quot;. It is in the library like any other sound.</source>
        <translation>„%1“ behalten. Die Region steht wie jeder andere Klang in der Bibliothek.</translation>
    </message>
    <message>
        <source>Rename the Region</source>
        <translation>Region umbenennen</translation>
    </message>
    <message>
        <source>Removed &quot;%1&quot;. Its recording is unchanged.</source>
        <translation>„%1“ entfernt. Die Aufnahme bleibt unverändert.</translation>
    </message>
    <message>
        <source>Scroll the waveform</source>
        <translation>Die Wellenform verschieben</translation>
    </message>
    <message>
        <source>Set the &amp;In Point</source>
        <translation>&amp;In-Punkt setzen</translation>
    </message>
    <message>
        <source>Set the &amp;Out Point</source>
        <translation>&amp;Out-Punkt setzen</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>&amp;Umkehren</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Play the selection backwards</source>
        <translation>Die Auswahl rückwärts abspielen</translation>
    </message>
    <message>
        <source>&amp;Clear the Selection</source>
        <translation>&amp;Auswahl aufheben</translation>
    </message>
    <message>
        <source>&amp;Next Event</source>
        <translation>&amp;Nächstes Ereignis</translation>
    </message>
    <message>
        <source>&amp;Previous Event</source>
        <translation>&amp;Vorheriges Ereignis</translation>
    </message>
    <message>
        <source>&amp;Keep as Region…</source>
        <translation>Als Region &amp;behalten…</translation>
    </message>
    <message>
        <source>Keep as region</source>
        <translation>Als Region behalten</translation>
    </message>
    <message>
        <source>Add the selection to the library, as a sound with a name of its own</source>
        <translation>Die Auswahl als Klang mit eigenem Namen in die Bibliothek aufnehmen</translation>
    </message>
    <message>
        <source>&amp;Update the Region</source>
        <translation>Region an&amp;passen</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Anpassen</translation>
    </message>
    <message>
        <source>Give the region the points of the selection. Its tags and answers stay</source>
        <translation>Der Region die Punkte der Auswahl geben. Ihre Tags und Antworten bleiben</translation>
    </message>
    <message>
        <source>Rena&amp;me the Region…</source>
        <translation>Region u&amp;mbenennen…</translation>
    </message>
    <message>
        <source>Remo&amp;ve the Region</source>
        <translation>Region ent&amp;fernen</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Sound</source>
        <translation>Ganzen Klang &amp;zeigen</translation>
    </message>
    <message>
        <source>Zoom to the &amp;Selection</source>
        <translation>Auf die &amp;Auswahl zoomen</translation>
    </message>
    <message>
        <source>In point</source>
        <translation>In-Punkt</translation>
    </message>
    <message>
        <source>Out point</source>
        <translation>Out-Punkt</translation>
    </message>
    <message>
        <source>Fade in, in seconds</source>
        <translation>Einblenden, in Sekunden</translation>
    </message>
    <message>
        <source>Fade out, in seconds</source>
        <translation>Ausblenden, in Sekunden</translation>
    </message>
    <message>
        <source>In</source>
        <comment>the in point</comment>
        <translation>In</translation>
    </message>
    <message>
        <source>Out</source>
        <comment>the out point</comment>
        <translation>Out</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>Blenden</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Both</source>
        <comment>waveform and spectrogram</comment>
        <translation>Beides</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>Show the waveform, the spectrogram or both</source>
        <translation>Wellenform, Spektrogramm oder beides zeigen</translation>
    </message>
    <message>
        <source>&amp;Waveform</source>
        <translation>&amp;Wellenform</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>Aus&amp;wahl</translation>
    </message>
    <message>
        <source>Drag to select a part</source>
        <translation>Zum Auswählen ziehen</translation>
    </message>
    <message>
        <source>%1 s, found by the search</source>
        <translation>%1 s, Suchtreffer</translation>
    </message>
    <message>
        <source>%1 s. Drag it out</source>
        <translation>%1 s. Zum Herausziehen</translation>
    </message>
    <message>
        <source>An event of %1, tension about %2</source>
        <translation>Ein Ereignis von %1, Spannung etwa %2</translation>
    </message>
    <message>
        <source>The region &quot;%1&quot;</source>
        <translation>Die Region „%1“</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ResultTables</name>
    <message>
        <source>All runs</source>
        <translation>Alle Durchläufe</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Korrelationen</translation>
    </message>
    <message>
        <source>Agreement on videos</source>
        <translation>Übereinstimmung (Videos)</translation>
    </message>
    <message>
        <source>The order of the sounds</source>
        <translation>Reihenfolge der Klänge</translation>
    </message>
    <message>
        <source>What effects did</source>
        <translation>Wirkung der Effekte</translation>
    </message>
    <message>
        <source>What was left out (%1)</source>
        <translation>Ausgeschlossen (%1)</translation>
    </message>
    <message>
        <source>Play times</source>
        <translation>Spielzeiten</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Teilnehmende</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>Fragebogen</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>95 %</source>
        <translation>95 %</translation>
    </message>
    <message>
        <source>Binomial p</source>
        <translation>Binomial-p</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Korrigiert</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Zufall</translation>
    </message>
    <message>
        <source>Sharing game</source>
        <translation>Teilen-Spiel</translation>
    </message>
    <message>
        <source>Sharing game, for each participant</source>
        <translation>Teilen-Spiel, je Person</translation>
    </message>
    <message>
        <source>Campaigns</source>
        <translation>Kampagnen</translation>
    </message>
    <message>
        <source>Continuous: from entering a room until entering the next. Reactive: the seconds after each event.</source>
        <translation>Fortlaufend: vom Betreten eines Raums bis zum Betreten des nächsten. Reaktiv: die Sekunden nach jedem Ereignis.</translation>
    </message>
    <message>
        <source>Which windows of a run are compared with each other</source>
        <translation>Welche Fenster eines Durchlaufs miteinander verglichen werden</translation>
    </message>
    <message>
        <source>What is measured in each window</source>
        <translation>Was in jedem Fenster gemessen wird</translation>
    </message>
    <message>
        <source>+1 if the two signals always rise and fall together, −1 if they never do</source>
        <translation>+1, wenn beide Signale stets gemeinsam steigen und fallen, −1, wenn sie es nie tun</translation>
    </message>
    <message>
        <source>The interval of this correlation by itself, not corrected for the number of tests</source>
        <translation>Das Intervall dieser einen Korrelation, nicht für die Zahl der Tests korrigiert</translation>
    </message>
    <message>
        <source>Of windows in which both signals changed</source>
        <translation>Von Fenstern, in denen sich beide Signale änderten</translation>
    </message>
    <message>
        <source>Greyed rows fail the corrected test, which is against chance and not against 0.
%1</source>
        <translation>Graue Zeilen bestehen den korrigierten Test nicht, der gegen den Zufall und nicht gegen 0 prüft.
%1</translation>
    </message>
    <message>
        <source>What the same signal gives when its steps are moved to other times</source>
        <translation>Was dasselbe Signal ergibt, wenn seine Schritte zeitlich verschoben werden</translation>
    </message>
    <message>
        <source>Permutation p</source>
        <translation>Permutations-p</translation>
    </message>
    <message>
        <source>A binomial test (Lopes, 2017). It treats all pairs as independent, and so gives false positives</source>
        <translation>Ein Binomialtest (Lopes, 2017). Er behandelt alle Paare als unabhängig und liefert daher falsch positive Ergebnisse</translation>
    </message>
    <message>
        <source>A permutation test, clustered by participant</source>
        <translation>Ein Permutationstest, geclustert nach Teilnehmenden</translation>
    </message>
    <message>
        <source>The permutation p, corrected for multiple comparisons. Report this one</source>
        <translation>Das Permutations-p, korrigiert für multiples Testen. Dieses ist zu berichten</translation>
    </message>
    <message>
        <source>Conditions: %1</source>
        <translation>Bedingungen: %1</translation>
    </message>
    <message>
        <source>Around events</source>
        <translation>Rund um Ereignisse</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ResultsPage</name>
    <message>
        <source>Analyse</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Not analysed</source>
        <translation>Nicht analysiert</translation>
    </message>
    <message>
        <source>Open it in the browser</source>
        <translation>Im Browser öffnen</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>Bericht speichern…</translation>
    </message>
    <message>
        <source>Advanced…</source>
        <translation>Erweitert…</translation>
    </message>
    <message>
        <source>Review the traces</source>
        <translation>Verläufe sichten</translation>
    </message>
    <message>
        <source>In Annotate, over their videos</source>
        <translation>Unter Bewerten, mit ihren Videos</translation>
    </message>
    <message>
        <source>Felt against the frame, and where they went</source>
        <translation>Gefühl, Vorgabe und gegangene Wege</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>The mean trace in each room, against the frame</source>
        <translation>Der mittlere Verlauf je Raum, verglichen mit der Vorgabe</translation>
    </message>
    <message>
        <source>Heat map of all runs</source>
        <translation>Heatmap aller Durchläufe</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>Noch keine Ergebnisse</translation>
    </message>
    <message>
        <source>They appear here as soon as somebody has taken part. File &gt; Open the Example shows what they will look like.</source>
        <translation>Sie erscheinen hier, sobald jemand teilgenommen hat. Datei &gt; Beispiel öffnen zeigt, wie sie aussehen werden.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>Each run is played again, and each recording decomposed.</source>
        <translation>Jeder Durchlauf wird nachgespielt und jede Aufnahme zerlegt.</translation>
    </message>
    <message>
        <source>The analysis is not ready yet.</source>
        <translation>Die Analyse ist noch nicht fertig.</translation>
    </message>
    <message>
        <source>There is nothing to report yet.</source>
        <translation>Es gibt noch nichts zu berichten.</translation>
    </message>
    <message>
        <source>Name a Folder for the Report</source>
        <translation>Ordner für den Bericht benennen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>The report and its tables are in %1.</source>
        <translation>Der Bericht und seine Tabellen liegen in %1.</translation>
    </message>
    <message>
        <source>Predicted and actual cooperation, level by level</source>
        <translation>Vorhergesagte und erreichte Kooperation je Level</translation>
    </message>
    <message>
        <source>The frame is the tension that the level was made to have. The other lines are what people rated.</source>
        <translation>Die Vorgabe ist die Spannung, die das Level haben soll. Die anderen Linien zeigen die Bewertungen.</translation>
    </message>
    <message>
        <source>Whiter tiles were stood on for longer, and a cross marks each death.</source>
        <translation>Auf weißeren Kacheln wurde länger gestanden, und ein Kreuz markiert jeden Tod.</translation>
    </message>
    <message>
        <source>The mean of each signal around the event</source>
        <translation>Das Mittel jedes Signals rund um das Ereignis</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ReviewPage</name>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>across</source>
        <translation>waagerecht</translation>
    </message>
    <message>
        <source>upwards</source>
        <translation>senkrecht</translation>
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
        <translation>Noch keine Verläufe</translation>
    </message>
    <message>
        <source>Rate a video or run a participant. Or drop files from PAGAN, CARMA, DARMA or RankTrace here.</source>
        <translation>Bewerten Sie ein Video, oder lassen Sie jemanden teilnehmen. Oder legen Sie Dateien von PAGAN, CARMA, DARMA oder RankTrace hier ab.</translation>
    </message>
    <message>
        <source>Import traces…</source>
        <translation>Verläufe laden…</translation>
    </message>
    <message>
        <source>Video and dimension</source>
        <translation>Video und Dimension</translation>
    </message>
    <message>
        <source>Compare with a Known &amp;Curve…</source>
        <translation>Mit bekannter &amp;Kurve vergleichen…</translation>
    </message>
    <message>
        <source>Known curve…</source>
        <translation>Sollkurve…</translation>
    </message>
    <message>
        <source>Correlate each trace with a table of time_s,value</source>
        <translation>Jeden Verlauf mit einer Tabelle aus time_s,value korrelieren</translation>
    </message>
    <message>
        <source>&amp;Windows and Pairs…</source>
        <translation>Fenster und &amp;Paare…</translation>
    </message>
    <message>
        <source>Windows and pairs…</source>
        <translation>Fenster und Paare…</translation>
    </message>
    <message>
        <source>&amp;Save the Plot…</source>
        <translation>&amp;Diagramm speichern…</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>Bild speichern…</translation>
    </message>
    <message>
        <source>Export all tables…</source>
        <translation>Tabellenexport…</translation>
    </message>
    <message>
        <source>Import Traces or Events</source>
        <translation>Verläufe oder Ereignisse importieren</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s) imported.</source>
        <translation>
            <numerusform>%Ln Verlauf importiert.</numerusform>
            <numerusform>%Ln Verläufe importiert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln were here already.</source>
        <translation>
            <numerusform>%Ln war schon vorhanden.</numerusform>
            <numerusform>%Ln waren schon vorhanden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Events belong to a video&apos;s traces, and there are none here yet.</source>
        <translation>Ereignisse gehören zu den Verläufen eines Videos, und hier gibt es noch keine.</translation>
    </message>
    <message>
        <source>Import Events</source>
        <translation>Ereignisse importieren</translation>
    </message>
    <message numerus="yes">
        <source>%Ln event(s) imported.</source>
        <translation>
            <numerusform>%Ln Ereignis importiert.</numerusform>
            <numerusform>%Ln Ereignisse importiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the Tables into a Folder</source>
        <translation>Tabellen in einen Ordner exportieren</translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation>%1 Tabellen</translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation>Die Tabellen liegen in %1.</translation>
    </message>
    <message>
        <source>Compare with a Known Curve</source>
        <translation>Mit bekannter Kurve vergleichen</translation>
    </message>
    <message>
        <source>Save the Windows into a Folder</source>
        <translation>Fenster in einem Ordner speichern</translation>
    </message>
    <message>
        <source>windows</source>
        <translation>fenster</translation>
    </message>
    <message>
        <source>Save the Plot</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>traces</source>
        <translation>verlaeufe</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Skin conductance, µS</source>
        <translation>Hautleitwert, µS</translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation>Herzfrequenz, bpm</translation>
    </message>
    <message>
        <source>%1, mean of %2</source>
        <translation>%1, Mittel aus %2</translation>
    </message>
</context>
<context>
    <name>frisson::studio::RoomSoundsPage</name>
    <message>
        <source>How often a detail plays, on average</source>
        <translation>Wie oft ein Detail im Mittel erklingt</translation>
    </message>
    <message>
        <source>100 % is the reverb that follows from the room&apos;s size and kind</source>
        <translation>100 % ist der Hall, der sich aus Größe und Art des Raums ergibt</translation>
    </message>
    <message>
        <source>Sounds of the room</source>
        <translation>Klänge des Raums</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>When and where</source>
        <translation>Wann und wo</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Details a minute</source>
        <translation>Details pro Minute</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Hall</translation>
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
        <translation>&amp;Alle Räume auswählen</translation>
    </message>
    <message>
        <source>Cu&amp;t Rooms</source>
        <translation>Räume auss&amp;chneiden</translation>
    </message>
    <message>
        <source>Cut Rooms</source>
        <translation>Räume ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy Rooms</source>
        <translation>Räume &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Mirror Left to Right</source>
        <translation>Waagerecht s&amp;piegeln</translation>
    </message>
    <message>
        <source>Mirror Top to &amp;Bottom</source>
        <translation>Senkrecht spie&amp;geln</translation>
    </message>
    <message>
        <source>&amp;Delete Rooms</source>
        <translation>Räume &amp;löschen</translation>
    </message>
    <message>
        <source>Delete Rooms</source>
        <translation>Räume löschen</translation>
    </message>
    <message>
        <source>&amp;Paste Rooms</source>
        <translation>Räume &amp;einfügen</translation>
    </message>
    <message>
        <source>Paste &amp;in Place</source>
        <translation>An gleicher &amp;Stelle einfügen</translation>
    </message>
    <message>
        <source>Mirror Rooms</source>
        <translation>Räume spiegeln</translation>
    </message>
    <message>
        <source>Paste Rooms</source>
        <translation>Räume einfügen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SensorPanel</name>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln Tag</numerusform>
            <numerusform>%Ln Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Reaktionen</translation>
    </message>
    <message>
        <source>Latency, s</source>
        <translation>Latenz, s</translation>
    </message>
    <message>
        <source>Driver mean, µS</source>
        <translation>Treiber-Mittel, µS</translation>
    </message>
    <message>
        <source>Integral, µS·s</source>
        <translation>Integral, µS·s</translation>
    </message>
    <message>
        <source>Tonic, µS</source>
        <translation>Tonisch, µS</translation>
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
        <translation>Zu den Zeiten der Aufnahme addiert, ergibt er die der Studie.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>By clock</source>
        <translation>Nach Uhr</translation>
    </message>
    <message>
        <source>By marker…</source>
        <translation>Nach Marke…</translation>
    </message>
    <message>
        <source>Cut the selection</source>
        <translation>Auswahl schneiden</translation>
    </message>
    <message>
        <source>Drag over the plot to select. What is cut counts as a gap, and is not lost.</source>
        <translation>Zum Auswählen über das Diagramm ziehen. Geschnittenes zählt als Lücke und geht nicht verloren.</translation>
    </message>
    <message>
        <source>Cut all that is marked</source>
        <translation>Markiertes schneiden</translation>
    </message>
    <message>
        <source>Red marks what is flat, out of range or jumps.</source>
        <translation>Rot markiert, was flach, außerhalb des Bereichs oder sprunghaft ist.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>The cuts in the selection, or else all of them</source>
        <translation>Die Schnitte in der Auswahl, sonst alle</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schneiden</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>The sitting began %1 after this recording&apos;s end. Align it.</source>
        <translation>Die Sitzung begann nach dem Ende dieser Aufnahme (Abstand: %1). Richten Sie sie aus.</translation>
    </message>
    <message>
        <source>The sitting began %1 before this recording. Align it.</source>
        <translation>Die Sitzung begann vor dieser Aufnahme (Abstand: %1). Richten Sie sie aus.</translation>
    </message>
    <message>
        <source>This came from the replay server, and is never analysed.</source>
        <translation>Dies stammt vom Replay-Server und wird nie analysiert.</translation>
    </message>
    <message numerus="yes">
        <source>%1 long. Time constants %2 and %3 s. %Ln response(s). Flaws are red, gaps grey and cuts hatched: none is decomposed.</source>
        <translation>
            <numerusform>%1 lang. Zeitkonstanten %2 und %3 s. %Ln Reaktion. Störungen sind rot, Lücken grau, Schnitte schraffiert: Sie werden nicht zerlegt.</numerusform>
            <numerusform>%1 lang. Zeitkonstanten %2 und %3 s. %Ln Reaktionen. Störungen sind rot, Lücken grau, Schnitte schraffiert: Sie werden nicht zerlegt.</numerusform>
        </translation>
    </message>
    <message>
        <source>What skin and heart did after each event</source>
        <translation>Was Haut und Herz nach jedem Ereignis taten</translation>
    </message>
    <message>
        <source>Δ bpm</source>
        <translation>Δ bpm</translation>
    </message>
    <message>
        <source>The mean heart rate from 1 to 6 s after the event, less that of the 2 s before it</source>
        <translation>Die mittlere Herzfrequenz von 1 bis 6 s nach dem Ereignis, abzüglich der in den 2 s davor</translation>
    </message>
    <message>
        <source>What is plotted</source>
        <translation>Was gezeigt wird</translation>
    </message>
    <message>
        <source>Skin and heart</source>
        <translation>Haut und Herz</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>Channels %1 to %2</source>
        <translation>Kanäle %1 bis %2</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SensorsPage</name>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation>Gehört zu</translation>
    </message>
    <message>
        <source>Export its tables…</source>
        <translation>Tabellenexport…</translation>
    </message>
    <message>
        <source>Delete the recording…</source>
        <translation>Aufnahme löschen…</translation>
    </message>
    <message>
        <source>By the clock, that belongs to %1.</source>
        <translation>Nach der Uhrzeit gehört das zu %1.</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>No. %1, %2</source>
        <translation>Nr. %1, %2</translation>
    </message>
    <message>
        <source>Change Whose It Is</source>
        <translation>Zuordnung ändern</translation>
    </message>
    <message>
        <source>Delete this recording from the study?</source>
        <translation>Diese Aufnahme aus der Studie löschen?</translation>
    </message>
    <message>
        <source>One that was recorded live cannot be brought back. A file that it came from is not touched.</source>
        <translation>Eine Live-Aufnahme lässt sich nicht zurückholen. Eine Datei, aus der sie stammt, bleibt unberührt.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Name a Folder for the Tables</source>
        <translation>Ordner für die Tabellen benennen</translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation>Die Tabellen liegen in %1.</translation>
    </message>
    <message>
        <source>does not show by its time whose it is. Import it by itself, and choose</source>
        <translation>lässt an der Zeit nicht erkennen, wem sie gehört. Importieren Sie die Datei einzeln, und wählen Sie</translation>
    </message>
    <message>
        <source>Its time does not show whose it is, so it is not stored yet. Choose whom it belongs to.</source>
        <translation>Die Zeit zeigt nicht, wem die Aufzeichnung gehört; sie ist daher noch nicht gespeichert. Wählen Sie die Person.</translation>
    </message>
    <message>
        <source>No recordings yet</source>
        <translation>Noch keine Aufzeichnungen</translation>
    </message>
    <message>
        <source>What a wristband or a stream sends while somebody takes part appears here. Or drop files with skin conductance, ECG or pulse: XDF, BIOPAC, EDF, Shimmer, EmotiBit, Empatica, or any table of times and values.</source>
        <translation>Was ein Armband oder ein Stream während einer Teilnahme sendet, erscheint hier. Oder ziehen Sie Dateien mit Hautleitwert, EKG oder Puls hierher: XDF, BIOPAC, EDF, Shimmer, EmotiBit, Empatica oder eine beliebige Tabelle aus Zeiten und Werten.</translation>
    </message>
    <message>
        <source>Import Sensors&apos; Recordings</source>
        <translation>Sensoraufzeichnungen importieren</translation>
    </message>
    <message>
        <source>Physiology</source>
        <translation>Physiologie</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SessionFilesDialog</name>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation>Gehört zu</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>The game marks moments with a white flash. Look for them, which takes longer.</source>
        <translation>Das Spiel markiert Momente mit einem weißen Blitz. Danach suchen, was länger dauert.</translation>
    </message>
    <message>
        <source>Check Whose Files These Are</source>
        <translation>Prüfen, wem diese Dateien gehören</translation>
    </message>
    <message>
        <source>The selected files belong to</source>
        <translation>Die gewählten Dateien gehören</translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation>Zur Studie hinzufügen</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Event log</source>
        <translation>Ereignisprotokoll</translation>
    </message>
    <message>
        <source>Screen recording</source>
        <translation>Bildschirmaufnahme</translation>
    </message>
    <message>
        <source>No. %1, %2</source>
        <translation>Nr. %1, %2</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>To be added: %1, of %2. Left out: %3.</source>
        <translation>Hinzugefügt werden: %1 von %2. Ausgelassen: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s)</source>
        <translation>
            <numerusform>%Ln Person</numerusform>
            <numerusform>%Ln Personen</numerusform>
        </translation>
    </message>
    <message>
        <source>Select files to change whose they are.</source>
        <translation>Wählen Sie Dateien, um zu ändern, wem sie gehören.</translation>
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
        <translation>Ziel setzen</translation>
    </message>
    <message>
        <source>Set the Step</source>
        <translation>Schritt setzen</translation>
    </message>
    <message>
        <source>Play the probe before and after</source>
        <translation>Testlevel vorher und nachher</translation>
    </message>
    <message>
        <source>Switch the Probe</source>
        <translation>Testlevel umschalten</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Goal of cooperation</source>
        <translation>Kooperationsziel</translation>
    </message>
    <message>
        <source>Step towards it</source>
        <translation>Schritt dorthin</translation>
    </message>
    <message>
        <source>Where the game leads</source>
        <translation>Wohin das Spiel führt</translation>
    </message>
    <message>
        <source>Changes reach only those who have not begun.</source>
        <translation>Änderungen gelten nur für jene, die noch nicht begonnen haben.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Reset the Level</source>
        <translation>Level zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Try This Level</source>
        <translation>Dieses Level &amp;testen</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>The level</source>
        <translation>Das Level</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Red figure</source>
        <translation>Rote Figur</translation>
    </message>
    <message>
        <source>Blue figure</source>
        <translation>Blaue Figur</translation>
    </message>
    <message>
        <source>Fireball</source>
        <translation>Feuerball</translation>
    </message>
    <message>
        <source>Happiness</source>
        <translation>Freude</translation>
    </message>
    <message>
        <source>The field is full. Remove something first.</source>
        <translation>Das Feld ist voll. Entfernen Sie zuerst etwas.</translation>
    </message>
    <message>
        <source>Edit the Level</source>
        <translation>Level bearbeiten</translation>
    </message>
    <message>
        <source>Your cooperation was %1.</source>
        <translation>Ihre Kooperation betrug %1.</translation>
    </message>
    <message>
        <source>At 100 %, both groups are equally happy. After a level at 60 %, the next aims for %1.</source>
        <translation>Bei 100 % sind beide Gruppen gleich fröhlich. Nach einem Level mit 60 % zielt das nächste auf %1.</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Testlevel</translation>
    </message>
    <message>
        <source>Probe, not played</source>
        <translation>Testlevel, nicht gespielt</translation>
    </message>
    <message>
        <source>Level %1: fixed</source>
        <translation>Level %1: fest</translation>
    </message>
    <message>
        <source>Level %1: made for each player</source>
        <translation>Level %1: je Spieler erzeugt</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Make it for each player</source>
        <translation>Je Spieler erzeugen</translation>
    </message>
    <message>
        <source>This is only an example. Change anything in it, and everyone gets it as it stands.</source>
        <translation>Dies ist nur ein Beispiel. Ändern Sie etwas daran, erhalten es alle genau so.</translation>
    </message>
    <message>
        <source>Everyone gets this level as it stands. Drag things to move them.</source>
        <translation>Alle erhalten dieses Level genau so. Dinge lassen sich durch Ziehen bewegen.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingResultsPage</name>
    <message>
        <source>This class</source>
        <translation>Diese Klasse</translation>
    </message>
    <message>
        <source>Simulated players, not people</source>
        <translation>Simulierte Spieler, keine Menschen</translation>
    </message>
    <message>
        <source>Cooperation in each level</source>
        <translation>Kooperation je Level</translation>
    </message>
    <message>
        <source>&amp;Export the Results…</source>
        <translation>Ergebnisse e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Predicted and actual cooperation, level by level</source>
        <translation>Vorhergesagte und erreichte Kooperation je Level</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>Nobody has played yet. Each level appears here as soon as it ends.</source>
        <translation>Noch hat niemand gespielt. Jedes Level erscheint hier, sobald es endet.</translation>
    </message>
    <message>
        <source>Cooperation is 1, or 100 %, where both groups were equally happy after each delivery, and 0 for a player who did nothing.</source>
        <translation>Die Kooperation ist 1 oder 100 %, wenn beide Gruppen nach jeder Übergabe gleich fröhlich waren, und 0, wenn jemand nichts tat.</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Each of 20 simple bots played this class&apos;s design in both conditions. That shows nothing about children.</source>
        <translation>20 simple Bots spielten den Entwurf dieser Klasse in beiden Bedingungen. Das sagt nichts über Kinder aus.</translation>
    </message>
    <message>
        <source>All players</source>
        <translation>Alle Spieler</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Name a Folder for the Tables</source>
        <translation>Ordner für die Tabellen benennen</translation>
    </message>
    <message>
        <source>Sharing results</source>
        <translation>Teilen-Ergebnisse</translation>
    </message>
    <message>
        <source>The tables were not written.</source>
        <translation>Die Tabellen wurden nicht geschrieben.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Predicted against actual cooperation, with its 95 % interval</source>
        <translation>Vorhergesagte und tatsächliche Kooperation, mit 95-%-Intervall</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingWindow</name>
    <message>
        <source>&amp;Stop for Now</source>
        <translation>Für jetzt &amp;aufhören</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>The sharing game</source>
        <translation>Das Teilen-Spiel</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingWorkspace</name>
    <message>
        <source>&amp;Open a Class…</source>
        <translation>Klasse ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Other class…</source>
        <translation>Andere Klasse…</translation>
    </message>
    <message>
        <source>A class is a folder. An empty one starts a new class.</source>
        <translation>Eine Klasse ist ein Ordner. Ein leerer beginnt eine neue Klasse.</translation>
    </message>
    <message>
        <source>Choose a Class&apos;s Folder, or an Empty One</source>
        <translation>Ordner einer Klasse oder leeren Ordner wählen</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spielen</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>My class</source>
        <translation>Meine Klasse</translation>
    </message>
    <message>
        <source>Designs and players of the sharing game</source>
        <translation>Entwürfe und Spieler des Teilen-Spiels</translation>
    </message>
    <message>
        <source>Open &amp;My Class</source>
        <translation>&amp;Meine Klasse öffnen</translation>
    </message>
    <message>
        <source>&amp;Import a Design or Players…</source>
        <translation>Entwurf oder Spieler &amp;importieren…</translation>
    </message>
    <message>
        <source>Import a Design or Players</source>
        <translation>Entwurf oder Spieler importieren</translation>
    </message>
    <message>
        <source>Save the Design &amp;As…</source>
        <translation>Entwurf speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save the Design</source>
        <translation>Entwurf speichern</translation>
    </message>
    <message>
        <source>design</source>
        <translation>entwurf</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>Die Datei wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>S&amp;pielen</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulation läuft</translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation>Die Datei wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>Import the Design</source>
        <translation>Entwurf importieren</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Spielen</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Walk there, and pick up or give</source>
        <translation>Hingehen und aufheben oder geben</translation>
    </message>
    <message>
        <source>Arrows, W, A, S, D, or the left stick</source>
        <translation>Pfeile, W, A, S, D oder linker Stick</translation>
    </message>
    <message>
        <source>Walk. Stop on something to pick up or give.</source>
        <translation>Gehen. Zum Aufheben oder Geben darauf stehen bleiben.</translation>
    </message>
    <message>
        <source>Click, Space, or A on a gamepad</source>
        <translation>Klick, Leertaste oder A am Gamepad</translation>
    </message>
    <message>
        <source>Go on after a level</source>
        <translation>Nach einem Level weitermachen</translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation>Esc oder Start</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Designing a level</source>
        <translation>Level entwerfen</translation>
    </message>
    <message>
        <source>Click, or arrows</source>
        <translation>Klick oder Pfeile</translation>
    </message>
    <message>
        <source>Choose a cell</source>
        <translation>Zelle wählen</translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation>Ziehen oder Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Move what stands there</source>
        <translation>Bewegen, was dort steht</translation>
    </message>
    <message>
        <source>R, B, F</source>
        <translation>R, B, F</translation>
    </message>
    <message>
        <source>Add a red figure, a blue one or a fireball</source>
        <translation>Rote Figur, blaue Figur oder Feuerball hinzufügen</translation>
    </message>
    <message>
        <source>+ and −</source>
        <translation>+ und −</translation>
    </message>
    <message>
        <source>Make it happier or sadder, larger or smaller</source>
        <translation>Fröhlicher oder trauriger, größer oder kleiner machen</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Teilen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::ShooterWindow</name>
    <message>
        <source>&amp;Leave the Map</source>
        <translation>Karte &amp;verlassen</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Spiel</translation>
    </message>
    <message>
        <source>The map from above</source>
        <translation>Die Karte von oben</translation>
    </message>
    <message>
        <source>You got out</source>
        <translation>Sie sind entkommen</translation>
    </message>
    <message>
        <source>You died</source>
        <translation>Sie sind gestorben</translation>
    </message>
    <message>
        <source>Reach the star. W, A, S, D move. The mouse or the arrows fire. Escape pauses.</source>
        <translation>Erreichen Sie den Stern. W, A, S, D: bewegen. Maus oder Pfeile: feuern. Esc: Pause.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundSource</name>
    <message>
        <source>&quot;%1&quot; holds no sound that can be read.</source>
        <translation>„%1“ enthält keinen lesbaren Klang.</translation>
    </message>
    <message>
        <source>skipped %1</source>
        <translation>übersprungen: %1</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundTrackChoice</name>
    <message>
        <source>Choose the Sound</source>
        <translation>Ton wählen</translation>
    </message>
    <message>
        <source>Sound track</source>
        <translation>Tonspur</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Spur %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The mix of all tracks</source>
        <translation>Die Mischung aller Spuren</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. What should be heard? Your own file is not changed.</source>
        <translation>„%1“ hat %2 Tonspuren. Was soll zu hören sein? Ihre eigene Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>The sound was not chosen.</source>
        <translation>Der Ton wurde nicht gewählt.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundsDialog</name>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Use a &amp;Folder…</source>
        <translation>&amp;Ordner nutzen…</translation>
    </message>
    <message>
        <source>Choose a Folder of Sounds</source>
        <translation>Ordner mit Klängen wählen</translation>
    </message>
    <message>
        <source>The nearest to each room&apos;s tension (granular)</source>
        <translation>Je am nächsten an der Raumspannung (granular)</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>Any of them, at random</source>
        <translation>Beliebige, zufällig</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Erregung</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valenz</translation>
    </message>
    <message>
        <source>&amp;Rank sounds by</source>
        <translation>&amp;Rangfolge nach</translation>
    </message>
    <message>
        <source>C&amp;hoose</source>
        <translation>&amp;Auswahl</translation>
    </message>
    <message>
        <source>The &amp;tensest rooms get</source>
        <translation>Bei höchster &amp;Spannung</translation>
    </message>
    <message>
        <source>Ranking of the sounds</source>
        <translation>Rangfolge der Klänge</translation>
    </message>
    <message>
        <source>Only the highest-ranked (hall of fame)</source>
        <translation>Nur die obersten (Hall of Fame)</translation>
    </message>
    <message>
        <source>Only the lowest-ranked (inverse hall of fame)</source>
        <translation>Nur die untersten (umgekehrte Hall of Fame)</translation>
    </message>
    <message>
        <source>Evenly through the ranking (equidistant)</source>
        <translation>Gleichmäßig über die Rangfolge (äquidistant)</translation>
    </message>
    <message>
        <source>The highest-ranked sounds</source>
        <translation>Die obersten Klänge</translation>
    </message>
    <message>
        <source>The lowest-ranked sounds</source>
        <translation>Die untersten Klänge</translation>
    </message>
    <message>
        <source>Reading sounds</source>
        <translation>Klänge werden gelesen</translation>
    </message>
    <message>
        <source>Scores are the model&apos;s, plus or minus one standard deviation. Higher is tenser, more stirring and more pleasant. Hear the sounds, and teach it your own judgement, in the Sounds workspace.</source>
        <translation>Die Werte stammen vom Modell, plus oder minus eine Standardabweichung. Höher heißt angespannter, aufwühlender und angenehmer. Im Bereich Klänge können Sie sie anhören und dem Modell Ihr eigenes Urteil beibringen.</translation>
    </message>
    <message>
        <source>The starter loops</source>
        <translation>Die Start-Loops</translation>
    </message>
    <message>
        <source>&amp;Sounds from</source>
        <translation>&amp;Klangquelle</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundsWorkspace</name>
    <message>
        <source>&amp;Add a Folder…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Ordner dazu</translation>
    </message>
    <message>
        <source>Add the &amp;Starter Loops</source>
        <translation>&amp;Start-Loops hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Folders and Broken Files…</source>
        <translation>Ordner und &amp;defekte Dateien…</translation>
    </message>
    <message>
        <source>Ra&amp;ters and Agreement…</source>
        <translation>Bewer&amp;tende und Übereinstimmung…</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Einigkeit</translation>
    </message>
    <message>
        <source>&amp;Use in Levels</source>
        <translation>In Le&amp;vel nutzen</translation>
    </message>
    <message>
        <source>Use in Levels</source>
        <translation>In Level nutzen</translation>
    </message>
    <message>
        <source>Browse</source>
        <translation>Stöbern</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effekte</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>That could not be stored. %1</source>
        <translation>Das konnte nicht gespeichert werden. %1</translation>
    </message>
    <message>
        <source>%1. If it has moved, press F5 to look for it.</source>
        <translation>%1. Wurde die Datei verschoben, suchen Sie sie mit F5.</translation>
    </message>
    <message>
        <source>&amp;Rescan</source>
        <translation>&amp;Neu einlesen</translation>
    </message>
    <message>
        <source>&amp;Export the Ranking…</source>
        <translation>&amp;Rangfolge exportieren…</translation>
    </message>
    <message>
        <source>&amp;Import Answers…</source>
        <translation>Antworten &amp;importieren…</translation>
    </message>
    <message>
        <source>E&amp;xport Answers…</source>
        <translation>Antworten e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Sound</source>
        <translation>&amp;Klang</translation>
    </message>
    <message>
        <source>Try &amp;Effects on It</source>
        <translation>&amp;Effekte ausprobieren</translation>
    </message>
    <message>
        <source>Pin to a &amp;Room</source>
        <translation>An einen &amp;Raum heften</translation>
    </message>
    <message>
        <source>Room %1, tension %2</source>
        <translation>Raum %1, Spannung %2</translation>
    </message>
    <message>
        <source>Running the experiment</source>
        <translation>Experiment läuft</translation>
    </message>
    <message>
        <source>Reading or writing a table</source>
        <translation>Tabelle wird gelesen oder geschrieben</translation>
    </message>
    <message>
        <source>is neither a sound, a folder nor a table of answers</source>
        <translation>ist weder Klang noch Ordner noch Tabelle mit Antworten</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) read</source>
        <translation>
            <numerusform>%Ln Klang gelesen</numerusform>
            <numerusform>%Ln Klänge gelesen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moved</source>
        <translation>
            <numerusform>%Ln verschoben</numerusform>
            <numerusform>%Ln verschoben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln gone</source>
        <translation>
            <numerusform>%Ln verschwunden</numerusform>
            <numerusform>%Ln verschwunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cannot be read</source>
        <translation>
            <numerusform>%Ln nicht lesbar</numerusform>
            <numerusform>%Ln nicht lesbar</numerusform>
        </translation>
    </message>
    <message>
        <source>The library is up to date.</source>
        <translation>Die Bibliothek ist aktuell.</translation>
    </message>
    <message>
        <source>Library: %1.</source>
        <translation>Bibliothek: %1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Give manors their sounds from what Browse lists</source>
        <translation>Villen erhalten ihre Klänge aus der Liste unter Stöbern</translation>
    </message>
    <message>
        <source>Pretrained &amp;Models</source>
        <translation>Vortrainierte &amp;Modelle</translation>
    </message>
    <message>
        <source>Both models are in %1.</source>
        <translation>Beide Modelle liegen in %1.</translation>
    </message>
    <message>
        <source>Downloading the models</source>
        <translation>Modelle werden heruntergeladen</translation>
    </message>
    <message>
        <source>Reading the file to compare with</source>
        <translation>Vergleichsdatei wird gelesen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln brought up to date</source>
        <translation>
            <numerusform>%Ln aktualisiert</numerusform>
            <numerusform>%Ln aktualisiert</numerusform>
        </translation>
    </message>
    <message>
        <source>In the list</source>
        <translation>In der Liste</translation>
    </message>
    <message>
        <source>Click, Up, Down</source>
        <translation>Klick, Hoch, Runter</translation>
    </message>
    <message>
        <source>Hear a sound</source>
        <translation>Klang anhören</translation>
    </message>
    <message>
        <source>Space, Enter</source>
        <translation>Leertaste, Eingabe</translation>
    </message>
    <message>
        <source>Stop or play it, or play it again</source>
        <translation>Stoppen, abspielen oder erneut abspielen</translation>
    </message>
    <message>
        <source>Left, Right</source>
        <translation>Links, Rechts</translation>
    </message>
    <message>
        <source>Go back or on by a tenth</source>
        <translation>Ein Zehntel zurück oder vor</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Take it to another program, or over Levels to a room</source>
        <translation>In ein anderes Programm oder über Level in einen Raum bringen</translation>
    </message>
    <message>
        <source>On a range</source>
        <translation>Auf einem Bereich</translation>
    </message>
    <message>
        <source>Move its lower end</source>
        <translation>Unteres Ende bewegen</translation>
    </message>
    <message>
        <source>Up, Down</source>
        <translation>Hoch, Runter</translation>
    </message>
    <message>
        <source>Move its upper end</source>
        <translation>Oberes Ende bewegen</translation>
    </message>
    <message>
        <source>Double-click, or Delete</source>
        <translation>Doppelklick oder Entf</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>Auf der Karte</translation>
    </message>
    <message>
        <source>Point, click</source>
        <translation>Zeigen, Klick</translation>
    </message>
    <message>
        <source>Hear a sound, or choose it</source>
        <translation>Klang anhören oder wählen</translation>
    </message>
    <message>
        <source>List only the sounds that you circle</source>
        <translation>Nur die eingekreisten Klänge auflisten</translation>
    </message>
    <message>
        <source>Drop a file</source>
        <translation>Datei ablegen</translation>
    </message>
    <message>
        <source>List the sounds that are like it</source>
        <translation>Ähnliche Klänge auflisten</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>Left, Right, Space</source>
        <translation>Links, Rechts, Leertaste</translation>
    </message>
    <message>
        <source>Hear A, hear B, or stop</source>
        <translation>A hören, B hören oder stoppen</translation>
    </message>
    <message>
        <source>1, 2, 3, 4</source>
        <translation>1, 2, 3, 4</translation>
    </message>
    <message>
        <source>Answer A, B, both equally or neither</source>
        <translation>A, B, beide gleich oder keiner</translation>
    </message>
    <message>
        <source>5</source>
        <translation>5</translation>
    </message>
    <message>
        <source>Skip the question</source>
        <translation>Frage überspringen</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Side room %1, tension %2</source>
        <translation>Nebenraum %1, Spannung %2</translation>
    </message>
    <message>
        <source>In the waveform</source>
        <translation>In der Wellenform</translation>
    </message>
    <message>
        <source>Click, drag</source>
        <translation>Klicken, ziehen</translation>
    </message>
    <message>
        <source>Play from there, or select a part</source>
        <translation>Ab dort abspielen oder einen Teil auswählen</translation>
    </message>
    <message>
        <source>Drag the selection</source>
        <translation>Die Auswahl ziehen</translation>
    </message>
    <message>
        <source>Wheel, Shift+wheel</source>
        <translation>Mausrad, Umschalt+Mausrad</translation>
    </message>
    <message>
        <source>Zoom, or scroll</source>
        <translation>Zoomen oder verschieben</translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation>Den Cursor bewegen</translation>
    </message>
    <message>
        <source>Co&amp;llect…</source>
        <translation>&amp;Zusammenstellen…</translation>
    </message>
    <message>
        <source>Saving copies</source>
        <translation>Kopien werden gespeichert</translation>
    </message>
    <message>
        <source>Collecting sounds</source>
        <translation>Klänge werden zusammengestellt</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StepEditor</name>
    <message numerus="yes">
        <source>%Ln sound(s)</source>
        <translation>
            <numerusform>%Ln Klang</numerusform>
            <numerusform>%Ln Klänge</numerusform>
        </translation>
    </message>
    <message>
        <source>A grey that brightens and darkens</source>
        <translation>Ein Grau, das heller und dunkler wird</translation>
    </message>
    <message>
        <source>None yet. Drop one here.</source>
        <translation>Noch leer. Hier ablegen.</translation>
    </message>
    <message>
        <source>What they read</source>
        <translation>Was die Person liest</translation>
    </message>
    <message>
        <source>Trades places with the other steps marked so</source>
        <translation>Tauscht den Platz mit ebenso markierten Schritten</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Ask about</source>
        <translation>Fragen nach</translation>
    </message>
    <message>
        <source>Pairs of two sounds</source>
        <translation>Paare zweier Klänge</translation>
    </message>
    <message>
        <source>Pairs with an effect</source>
        <translation>Paare mit Effekt</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Abfolge</translation>
    </message>
    <message>
        <source>Use the one in Levels</source>
        <translation>Offenes Level verwenden</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Adaptive or random, assigned in balance</source>
        <translation>Adaptiv oder zufällig, ausgewogen zugeteilt</translation>
    </message>
    <message>
        <source>They get</source>
        <translation>Sie erhalten</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Campaign</source>
        <translation>Kampagne</translation>
    </message>
    <message>
        <source>The built-in design</source>
        <translation>Der eingebaute Entwurf</translation>
    </message>
    <message>
        <source>Boxes that they must tick, one on each line</source>
        <translation>Kästchen, die sie ankreuzen müssen, eines je Zeile</translation>
    </message>
    <message>
        <source>Formatted: # heading, **bold**, - list</source>
        <translation>Formatiert: # Überschrift, **fett**, - Liste</translation>
    </message>
    <message>
        <source>A brightness</source>
        <translation>Einer Helligkeit</translation>
    </message>
    <message>
        <source>A pitch</source>
        <translation>Einer Tonhöhe</translation>
    </message>
    <message>
        <source>Part of the trial above: repeats and moves with it</source>
        <translation>Teil des Durchgangs darüber: wiederholt sich und wandert mit ihm</translation>
    </message>
    <message>
        <source>They follow</source>
        <translation>Sie folgen</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>A page before each clip, if you want one</source>
        <translation>Eine Seite vor jedem Clip, falls gewünscht</translation>
    </message>
    <message>
        <source>Their recording no.</source>
        <translation>Eigene Aufnahme Nr.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StimulusChecker</name>
    <message>
        <source>is not as long as the clip that was added to the study</source>
        <translation>ist nicht so lang wie der Clip, der zur Studie hinzugefügt wurde</translation>
    </message>
    <message>
        <source>“%1” cannot play. %2</source>
        <translation>„%1“ ist nicht abspielbar. %2</translation>
    </message>
    <message>
        <source>It has several sound tracks. You are asked which to play when you hand over the seat or rehearse.</source>
        <translation>Es hat mehrere Tonspuren. Welche zu hören ist, werden Sie gefragt, wenn Sie den Platz übergeben oder proben.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StoreyBar</name>
    <message>
        <source>St&amp;oreys</source>
        <translation>Gesch&amp;osse</translation>
    </message>
    <message>
        <source>Storey &amp;Above</source>
        <translation>Geschoss da&amp;rüber</translation>
    </message>
    <message>
        <source>Storey &amp;Below</source>
        <translation>Geschoss dar&amp;unter</translation>
    </message>
    <message>
        <source>All &amp;Storeys</source>
        <translation>Alle Gesch&amp;osse</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>&amp;Add a Storey on Top</source>
        <translation>Geschoss &amp;aufsetzen</translation>
    </message>
    <message>
        <source>Add Storey</source>
        <translation>Geschoss hinzufügen</translation>
    </message>
    <message>
        <source>Add a &amp;Cellar</source>
        <translation>&amp;Keller hinzufügen</translation>
    </message>
    <message>
        <source>Add Cellar</source>
        <translation>Keller hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove This Storey</source>
        <translation>Dieses Geschoss &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove the &amp;Picture</source>
        <translation>&amp;Bild entfernen</translation>
    </message>
    <message>
        <source>&amp;Trace over a Picture…</source>
        <translation>Ein Bild &amp;nachzeichnen…</translation>
    </message>
    <message>
        <source>Remove Storey</source>
        <translation>Geschoss entfernen</translation>
    </message>
    <message>
        <source>Trace over a Picture</source>
        <translation>Ein Bild nachzeichnen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>The picture cannot be used.</source>
        <translation>Das Bild kann nicht verwendet werden.</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Bild entfernen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudentsPage</name>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Gets</source>
        <translation>Erhält</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Gespielt</translation>
    </message>
    <message>
        <source>Random levels, as a control</source>
        <translation>Zufällige Level, zur Kontrolle</translation>
    </message>
    <message>
        <source>Either, in balance</source>
        <translation>Beides, ausgewogen</translation>
    </message>
    <message>
        <source>&amp;New Player…</source>
        <translation>&amp;Neuer Spieler…</translation>
    </message>
    <message>
        <source>New player…</source>
        <translation>Neuer Spieler…</translation>
    </message>
    <message>
        <source>New Player</source>
        <translation>Neuer Spieler</translation>
    </message>
    <message>
        <source>Their name, or a code</source>
        <translation>Name oder Code</translation>
    </message>
    <message>
        <source>&amp;Delete This Player…</source>
        <translation>Diesen Spieler &amp;löschen…</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Sp&amp;ielen</translation>
    </message>
    <message>
        <source>The next level</source>
        <translation>Das nächste Level</translation>
    </message>
    <message>
        <source>New players get</source>
        <translation>Neue erhalten</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Als Nächstes</translation>
    </message>
    <message>
        <source>Bring the fireballs to the red and the blue figures before their happiness fades, and collect happy faces.</source>
        <translation>Bring die Feuerbälle zu den roten und den blauen Figuren, bevor ihre Freude schwindet, und sammle fröhliche Gesichter.</translation>
    </message>
    <message>
        <source>No player was added.</source>
        <translation>Kein Spieler wurde hinzugefügt.</translation>
    </message>
    <message>
        <source>Delete the player “%1”?</source>
        <translation>Spieler „%1“ löschen?</translation>
    </message>
    <message>
        <source>Their results and logs are lost.</source>
        <translation>Die Ergebnisse und Logs gehen verloren.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>The player was not deleted.</source>
        <translation>Der Spieler wurde nicht gelöscht.</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Spieler %1</translation>
    </message>
    <message>
        <source>The last level was not saved.</source>
        <translation>Das letzte Level wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Press Play to try it, or add a player for each child.</source>
        <translation>Probieren Sie es mit Spielen aus, oder legen Sie für jedes Kind einen Spieler an.</translation>
    </message>
    <message>
        <source>%1 has finished. See Results, or add another player.</source>
        <translation>%1 ist fertig. Sehen Sie unter Ergebnisse nach, oder legen Sie einen weiteren Spieler an.</translation>
    </message>
    <message>
        <source>Level %1 for %2</source>
        <translation>Level %1 für %2</translation>
    </message>
    <message>
        <source>The probe for %1: one fixed level, before and after the ten</source>
        <translation>Das Testlevel für %1: ein festes Level vor und nach den zehn</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudiesWorkspace</name>
    <message>
        <source>New &amp;Playtest of the Open Level…</source>
        <translation>Neuer S&amp;pieltest des offenen Levels…</translation>
    </message>
    <message>
        <source>New playtest…</source>
        <translation>Neuer Spieltest…</translation>
    </message>
    <message>
        <source>Playtest</source>
        <translation>Spieltest</translation>
    </message>
    <message>
        <source>New &amp;Listening Test…</source>
        <translation>Neuer &amp;Hörtest…</translation>
    </message>
    <message>
        <source>New listening test…</source>
        <translation>Neuer Hörtest…</translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation>Hörtest</translation>
    </message>
    <message>
        <source>New &amp;Blank Study…</source>
        <translation>&amp;Neue leere Studie…</translation>
    </message>
    <message>
        <source>New blank study…</source>
        <translation>Leere Studie…</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Neue Studie</translation>
    </message>
    <message>
        <source>&amp;Open a Study…</source>
        <translation>Studie ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a study…</source>
        <translation>Studie öffnen…</translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation>Studie öffnen</translation>
    </message>
    <message>
        <source>Open the E&amp;xample</source>
        <translation>B&amp;eispiel öffnen</translation>
    </message>
    <message>
        <source>See the example</source>
        <translation>Beispiel ansehen</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Teilnehmende</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Simulated participants, not people</source>
        <translation>Simuliert, keine echten Personen</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>&amp;Recent Studies</source>
        <translation>&amp;Letzte Studien</translation>
    </message>
    <message>
        <source>&amp;Merge a Copy…</source>
        <translation>Kopie &amp;zusammenführen…</translation>
    </message>
    <message>
        <source>&amp;Save the Report…</source>
        <translation>Bericht &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Advanced Analysis…</source>
        <translation>Erweiterte &amp;Analyse…</translation>
    </message>
    <message>
        <source>Making the study</source>
        <translation>Studie wird angelegt</translation>
    </message>
    <message>
        <source>Working on the study</source>
        <translation>Studie wird bearbeitet</translation>
    </message>
    <message>
        <source>Checking the videos</source>
        <translation>Videos werden geprüft</translation>
    </message>
    <message>
        <source>Decomposing</source>
        <translation>Zerlegung läuft</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>Name a Folder for the New Study</source>
        <translation>Ordner für die neue Studie benennen</translation>
    </message>
    <message>
        <source>New Study of the Sharing &amp;Game…</source>
        <translation>Neue Studie zum &amp;Teilen-Spiel…</translation>
    </message>
    <message>
        <source>New sharing study…</source>
        <translation>Neue Teilen-Studie…</translation>
    </message>
    <message>
        <source>Sharing study</source>
        <translation>Teilen-Studie</translation>
    </message>
    <message>
        <source>Making the example…</source>
        <translation>Das Beispiel entsteht…</translation>
    </message>
    <message>
        <source>Simulated participants are playing. Their results open in a few seconds, unless you start a study of your own.</source>
        <translation>Simulierte Teilnehmende spielen. Ihre Ergebnisse öffnen sich in wenigen Sekunden, sofern Sie keine eigene Studie beginnen.</translation>
    </message>
    <message>
        <source>In the list of steps</source>
        <translation>In der Liste der Schritte</translation>
    </message>
    <message>
        <source>Ctrl+Up, Ctrl+Down</source>
        <translation>Strg+Hoch, Strg+Runter</translation>
    </message>
    <message>
        <source>Move a step</source>
        <translation>Schritt verschieben</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Entf</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>On the plot of skin conductance</source>
        <translation>Im Diagramm des Hautleitwerts</translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation>Ziehen oder Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Select a stretch, to cut or restore</source>
        <translation>Abschnitt zum Schneiden oder Wiederherstellen wählen</translation>
    </message>
    <message>
        <source>Wheel, + and -</source>
        <translation>Mausrad, + und -</translation>
    </message>
    <message>
        <source>Zoom, or pan with Shift</source>
        <translation>Zoomen, mit Umschalt verschieben</translation>
    </message>
    <message>
        <source>Left, Right, Home</source>
        <translation>Links, Rechts, Pos1</translation>
    </message>
    <message>
        <source>Pan, or see all</source>
        <translation>Verschieben oder alles zeigen</translation>
    </message>
    <message>
        <source>While somebody takes part</source>
        <translation>Während jemand teilnimmt</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Q</source>
        <translation>Strg+Umschalt+Q</translation>
    </message>
    <message>
        <source>Take the screen back</source>
        <translation>Bildschirm zurückholen</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Strg+D</translation>
    </message>
    <message>
        <source>Copy it</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Run an experiment</source>
        <translation>Ein Experiment durchführen</translation>
    </message>
    <message>
        <source>A study takes people through steps that you arrange: they rate your clips, answer questions, play and compare sounds. You get one report.</source>
        <translation>Eine Studie führt Menschen durch Schritte, die Sie anordnen: Sie bewerten Ihre Clips, beantworten Fragen, spielen und vergleichen Klänge. Daraus wird ein Bericht.</translation>
    </message>
    <message>
        <source>New Study of &amp;Videos…</source>
        <translation>Neue &amp;Videostudie…</translation>
    </message>
    <message>
        <source>New study of videos…</source>
        <translation>Neue Videostudie…</translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation>Meine Annotationen</translation>
    </message>
    <message>
        <source>New Study &amp;with This Protocol…</source>
        <translation>Neue Studie &amp;mit diesem Protokoll…</translation>
    </message>
    <message>
        <source>&amp;Export All Tables…</source>
        <translation>Alle Tabellen e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export the Tables into a Folder</source>
        <translation>Tabellen in einen Ordner exportieren</translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation>%1 Tabellen</translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation>Die Tabellen liegen in %1.</translation>
    </message>
    <message>
        <source>On the plot in Own game</source>
        <translation>Im Diagramm unter Eigenes Spiel</translation>
    </message>
    <message>
        <source>Left, Right</source>
        <translation>Links, Rechts</translation>
    </message>
    <message>
        <source>A second back or on, or with Shift a sixtieth</source>
        <translation>Eine Sekunde zurück oder vor, mit Umschalt ein Sechzigstel</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>New Study of &amp;Your Own Game…</source>
        <translation>Neue Studie zu Ihrem ei&amp;genen Spiel…</translation>
    </message>
    <message>
        <source>New study of your game…</source>
        <translation>Neue Studie zu Ihrem Spiel…</translation>
    </message>
    <message>
        <source>Own game</source>
        <translation>Eigenes Spiel</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensoren</translation>
    </message>
    <message>
        <source>&amp;Import Sensors&apos; Recordings…</source>
        <translation>Sensoraufzeichnungen &amp;importieren…</translation>
    </message>
    <message>
        <source>Converting the clips</source>
        <translation>Clips werden umgewandelt</translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudySession</name>
    <message>
        <source>The last job is still running. Wait for it, or cancel it in the status bar.</source>
        <translation>Der letzte Vorgang läuft noch. Warten Sie, oder brechen Sie ihn in der Statusleiste ab.</translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation>Meine Annotationen</translation>
    </message>
    <message>
        <source>The open study</source>
        <translation>Die offene Studie</translation>
    </message>
</context>
<context>
    <name>frisson::studio::SuggestionsPanel</name>
    <message>
        <source>Pick a manor</source>
        <translation>Villa wählen</translation>
    </message>
    <message>
        <source>&amp;New Ideas</source>
        <translation>&amp;Neue Ideen</translation>
    </message>
    <message>
        <source>New ideas</source>
        <translation>Neue Ideen</translation>
    </message>
    <message>
        <source>Eight other manors for the same curve</source>
        <translation>Acht andere Villen für dieselbe Kurve</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>&amp;Erweitert…</translation>
    </message>
    <message>
        <source>The tension rule, the plot and the search</source>
        <translation>Spannungsregel, Grundstück und Suche</translation>
    </message>
    <message>
        <source>The same seed and curve always give the same manors</source>
        <translation>Gleicher Seed und gleiche Kurve ergeben stets dieselben Villen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Change Tension Rule</source>
        <translation>Spannungsregel ändern</translation>
    </message>
    <message>
        <source>Pick Manor</source>
        <translation>Villa wählen</translation>
    </message>
    <message>
        <source>classic</source>
        <translation>klassisch</translation>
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
        <translation>Keine Villa möglich: %1.
Ändern Sie Grundstück oder Verfahren unter Erweitert, oder verlangen Sie weniger.</translation>
    </message>
    <message>
        <source>Show All as a &amp;Grid</source>
        <translation>Alle als &amp;Raster zeigen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Every manor that the search kept, over two traits</source>
        <translation>Jede Villa, die die Suche behielt, über zwei Merkmale</translation>
    </message>
    <message>
        <source>&amp;Forget My Picks</source>
        <translation>Meine &amp;Wahl vergessen</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Quer</translation>
    </message>
    <message>
        <source>Scroll on a cell for its other manors.</source>
        <translation>Scrollen auf einer Zelle zeigt weitere Villen.</translation>
    </message>
    <message numerus="yes">
        <source>Point here for %n more.</source>
        <translation>
            <numerusform>Für %n weiteren hierher zeigen.</numerusform>
            <numerusform>Für %n weitere hierher zeigen.</numerusform>
        </translation>
    </message>
    <message>
        <source>These come nearest.</source>
        <translation>Diese kommen am nächsten.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TeachLinkDialog</name>
    <message>
        <source>No answers yet.</source>
        <translation>Noch keine Antworten.</translation>
    </message>
    <message>
        <source>Ask Your Team</source>
        <translation>Team fragen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) so far.</source>
        <translation>
            <numerusform>Bisher %Ln Antwort.</numerusform>
            <numerusform>Bisher %Ln Antworten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whoever opens the link gives their name, and compares sounds in their browser. Their answers come into the library under that name. The link works while this window is open.</source>
        <translation>Wer den Link öffnet, nennt einen Namen und vergleicht Klänge im Browser. Die Antworten kommen unter diesem Namen in die Bibliothek. Der Link gilt, solange dieses Fenster offen ist.</translation>
    </message>
    <message>
        <source>The link cannot be opened</source>
        <translation>Der Link lässt sich nicht öffnen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TeachPage</name>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Erregung</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valenz</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Alle drei</translation>
    </message>
    <message>
        <source>Two sounds</source>
        <translation>Zwei Klänge</translation>
    </message>
    <message>
        <source>A sound and its treated self</source>
        <translation>Original und Bearbeitung</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Ganze Bibliothek</translation>
    </message>
    <message>
        <source>What Browse lists</source>
        <translation>Liste in Stöbern</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 mit %2</translation>
    </message>
    <message>
        <source>Saved: a tie between %1 and %2.</source>
        <translation>Gespeichert: %1 und %2 sind gleichauf.</translation>
    </message>
    <message>
        <source>Saved: %1 is %2 than %3.</source>
        <translation>Gespeichert: %1 ist %2 als %3.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>There must be two sounds at least that differ, are not silent and can be reached. Add some, or list more under Browse.</source>
        <translation>Nötig sind mindestens zwei Klänge, die verschieden, nicht stumm und erreichbar sind. Fügen Sie welche hinzu, oder listen Sie unter Stöbern mehr auf.</translation>
    </message>
    <message>
        <source>That sound is no longer in the library.</source>
        <translation>Dieser Klang ist nicht mehr in der Bibliothek.</translation>
    </message>
    <message>
        <source>Ask your team…</source>
        <translation>Team fragen…</translation>
    </message>
    <message>
        <source>The link cannot be opened</source>
        <translation>Der Link lässt sich nicht öffnen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TimelinePanel</name>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>Abspielen oder &amp;Pause</translation>
    </message>
    <message>
        <source>Add a &amp;Marker</source>
        <translation>&amp;Marke setzen</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Mark an event here</source>
        <translation>Hier ein Ereignis markieren</translation>
    </message>
    <message>
        <source>event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Add Marker</source>
        <translation>Marke setzen</translation>
    </message>
    <message>
        <source>&amp;Remove the Marker</source>
        <translation>Marke &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove the marker that is here</source>
        <translation>Die Marke an dieser Stelle entfernen</translation>
    </message>
    <message>
        <source>Remove Marker</source>
        <translation>Marke entfernen</translation>
    </message>
    <message>
        <source>Choose the &amp;Video…</source>
        <translation>&amp;Video wählen…</translation>
    </message>
    <message>
        <source>Choose the video…</source>
        <translation>Video wählen…</translation>
    </message>
    <message>
        <source>Name of the event</source>
        <translation>Ereignisname</translation>
    </message>
    <message>
        <source>These traces came without it.</source>
        <translation>Diese Verläufe kamen ohne Video.</translation>
    </message>
    <message>
        <source>Drop the video here</source>
        <translation>Video hier ablegen</translation>
    </message>
    <message>
        <source>Choose the Video of These Traces</source>
        <translation>Video dieser Verläufe wählen</translation>
    </message>
    <message>
        <source>%1 lasts %2, and what was rated lasts %3. Is it the right video?</source>
        <translation>%1 dauert %2, das Bewertete aber %3. Ist es das richtige Video?</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>is not the video that this study&apos;s participants rate</source>
        <translation>ist nicht das Video, das die Teilnehmenden dieser Studie bewerten</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TraceForecaster</name>
    <message>
        <source>&amp;Order by Predicted Trace</source>
        <translation>Nach vorhergesagtem Verlauf &amp;ordnen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TrackDocument</name>
    <message>
        <source>is a track of the other kind</source>
        <translation>ist eine Strecke der anderen Art</translation>
    </message>
    <message>
        <source>Untitled tile track</source>
        <translation>Unbenannte Kachelstrecke</translation>
    </message>
    <message>
        <source>Untitled spline track</source>
        <translation>Unbenannte Spline-Strecke</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TrackPage</name>
    <message>
        <source>Change it, drive it</source>
        <translation>Ändern, fahren</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Pick a track</source>
        <translation>Strecke wählen</translation>
    </message>
    <message>
        <source>The same seed and wishes always give the same tracks</source>
        <translation>Gleicher Seed und gleiche Wünsche ergeben stets dieselben Strecken</translation>
    </message>
    <message>
        <source>&amp;New Ideas</source>
        <translation>&amp;Neue Ideen</translation>
    </message>
    <message>
        <source>New ideas</source>
        <translation>Neue Ideen</translation>
    </message>
    <message>
        <source>Other tracks for the same wishes</source>
        <translation>Andere Strecken für dieselben Wünsche</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>&amp;Erweitert…</translation>
    </message>
    <message>
        <source>How the search works</source>
        <translation>Wie die Suche arbeitet</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Drive &amp;Alone</source>
        <translation>&amp;Allein fahren</translation>
    </message>
    <message>
        <source>Drive alone</source>
        <translation>Allein fahren</translation>
    </message>
    <message>
        <source>Three laps with no opponents</source>
        <translation>Drei Runden ohne Gegner</translation>
    </message>
    <message>
        <source>&amp;Race</source>
        <translation>&amp;Rennen</translation>
    </message>
    <message>
        <source>Three laps against three opponents</source>
        <translation>Drei Runden gegen drei Gegner</translation>
    </message>
    <message>
        <source>A&amp;nnotate the Last Race</source>
        <translation>Letztes Rennen a&amp;nnotieren</translation>
    </message>
    <message>
        <source>Annotate it</source>
        <translation>Annotieren</translation>
    </message>
    <message>
        <source>Watch its video, and rate how aroused you were</source>
        <translation>Das Video ansehen und bewerten, wie aufgeregt Sie waren</translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n crash(es).</source>
        <translation>
            <numerusform>%1, mit %n Unfall.</numerusform>
            <numerusform>%1, mit %n Unfällen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::TracksWorkspace</name>
    <message>
        <source>Frisson tracks</source>
        <translation>Frisson-Strecken</translation>
    </message>
    <message>
        <source>&amp;Your Races…</source>
        <translation>&amp;Ihre Rennen…</translation>
    </message>
    <message>
        <source>Your races…</source>
        <translation>Ihre Rennen…</translation>
    </message>
    <message>
        <source>For a driver</source>
        <translation>Für einen Fahrer</translation>
    </message>
    <message>
        <source>For an arousal curve</source>
        <translation>Für eine Erregungskurve</translation>
    </message>
    <message>
        <source>&amp;Track</source>
        <translation>S&amp;trecke</translation>
    </message>
    <message>
        <source>&amp;Suggestions</source>
        <translation>Vor&amp;schläge</translation>
    </message>
    <message>
        <source>&amp;Players</source>
        <translation>S&amp;pieler</translation>
    </message>
    <message>
        <source>Open Track</source>
        <translation>Strecke öffnen</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>Modelling the driver</source>
        <translation>Fahrer wird modelliert</translation>
    </message>
    <message>
        <source>Evolving tracks</source>
        <translation>Strecken entstehen</translation>
    </message>
    <message>
        <source>Learning arousal</source>
        <translation>Erregung wird gelernt</translation>
    </message>
    <message>
        <source>Designing tracks</source>
        <translation>Strecken werden entworfen</translation>
    </message>
    <message>
        <source>Making the video</source>
        <translation>Video wird erstellt</translation>
    </message>
    <message>
        <source>Import Curve</source>
        <translation>Kurve importieren</translation>
    </message>
    <message>
        <source>Save Track</source>
        <translation>Strecke speichern</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>PNG-Bilder</translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation>SVG-Zeichnungen</translation>
    </message>
    <message>
        <source>Centre lines with widths</source>
        <translation>Mittellinien mit Breiten</translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation>glTF-Modelle für Godot, Unity und Unreal</translation>
    </message>
    <message>
        <source>Export Track</source>
        <translation>Strecke exportieren</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>track</source>
        <translation>strecke</translation>
    </message>
    <message>
        <source>On the track</source>
        <translation>Auf der Strecke</translation>
    </message>
    <message>
        <source>Click, or arrows</source>
        <translation>Klick oder Pfeile</translation>
    </message>
    <message>
        <source>Select a control point or a piece</source>
        <translation>Kontrollpunkt oder Teil wählen</translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation>Ziehen oder Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Move a control point</source>
        <translation>Kontrollpunkt bewegen</translation>
    </message>
    <message>
        <source>Double-click, or P</source>
        <translation>Doppelklick oder P</translation>
    </message>
    <message>
        <source>Pin it, or unpin it</source>
        <translation>Anheften oder lösen</translation>
    </message>
    <message>
        <source>S, L, R, O, B</source>
        <translation>S, L, R, O, B</translation>
    </message>
    <message>
        <source>Make a piece a straight, a curve, a loop or a bridge</source>
        <translation>Teil zu Gerade, Kurve, Looping oder Brücke machen</translation>
    </message>
    <message>
        <source>Alt+1 to Alt+8</source>
        <translation>Alt+1 bis Alt+8</translation>
    </message>
    <message>
        <source>Pick a suggestion</source>
        <translation>Vorschlag wählen</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Arrows, or W, A, S, D</source>
        <translation>Pfeile oder W, A, S, D</translation>
    </message>
    <message>
        <source>Speed up, brake and steer</source>
        <translation>Gas geben, bremsen und lenken</translation>
    </message>
    <message>
        <source>Left stick, or direction pad</source>
        <translation>Linker Stick oder Steuerkreuz</translation>
    </message>
    <message>
        <source>Steer</source>
        <translation>Lenken</translation>
    </message>
    <message>
        <source>Triggers, or A and B</source>
        <translation>Trigger oder A und B</translation>
    </message>
    <message>
        <source>Speed up and brake</source>
        <translation>Gas geben und bremsen</translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation>Esc oder Start</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Strecken</translation>
    </message>
</context>
<context>
    <name>frisson::studio::Transport</name>
    <message>
        <source>&amp;Play</source>
        <translation>S&amp;pielen</translation>
    </message>
    <message>
        <source>L&amp;oop</source>
        <translation>L&amp;oop</translation>
    </message>
    <message>
        <source>Match &amp;Loudness</source>
        <translation>Lautheit angle&amp;ichen</translation>
    </message>
    <message>
        <source>Match loudness</source>
        <translation>Gleiche Lautheit</translation>
    </message>
    <message>
        <source>Play every sound at -23 LUFS</source>
        <translation>Jeden Klang mit -23 LUFS abspielen</translation>
    </message>
    <message>
        <source>Output device</source>
        <translation>Ausgabegerät</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>No sound chosen</source>
        <translation>Kein Klang gewählt</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>Sto&amp;pp</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Systemstandard</translation>
    </message>
</context>
<context>
    <name>frisson::studio::TreatedDragButton</name>
    <message>
        <source>Drag out</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Drag from here to drop the treated sound in another program</source>
        <translation>Von hier ziehen, um den bearbeiteten Klang in einem anderen Programm abzulegen</translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation>Der Klang wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The treated sound is ready. Drag it again.</source>
        <translation>Der bearbeitete Klang ist fertig. Ziehen Sie ihn noch einmal.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WelcomePanel</name>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Try the starter loops</source>
        <translation>Start-Loops probieren</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Show the files that cannot be read</source>
        <translation>Nicht lesbare Dateien zeigen</translation>
    </message>
    <message>
        <source>The library cannot be opened</source>
        <translation>Die Bibliothek lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>%1
It has been left as it is.</source>
        <translation>%1
Sie wurde nicht verändert.</translation>
    </message>
    <message>
        <source>Opening the library…</source>
        <translation>Bibliothek wird geöffnet…</translation>
    </message>
    <message>
        <source>Reading sounds…</source>
        <translation>Klänge werden gelesen…</translation>
    </message>
    <message>
        <source>Drop a folder of sounds here</source>
        <translation>Ordner mit Klängen hier ablegen</translation>
    </message>
    <message>
        <source>Frisson ranks them by tension, arousal and valence, and learns your own judgement from a few answers. Your files stay where they are, and are never changed.</source>
        <translation>Frisson ordnet sie nach Spannung, Erregung und Valenz und lernt aus wenigen Antworten Ihr eigenes Urteil. Ihre Dateien bleiben, wo sie sind, und werden nie verändert.</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WindowsDialog</name>
    <message>
        <source>Fixed, one after another</source>
        <translation>Fest, eines nach dem anderen</translation>
    </message>
    <message>
        <source>Continuous, from event to event</source>
        <translation>Fortlaufend, von Ereignis zu Ereignis</translation>
    </message>
    <message>
        <source>Reactive, after each event</source>
        <translation>Reaktiv, nach jedem Ereignis</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Average gradient</source>
        <translation>Mittlerer Gradient</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>Windows and Pairs</source>
        <translation>Fenster und Paare</translation>
    </message>
    <message>
        <source>Save the tables…</source>
        <translation>Tabellen speichern…</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzug</translation>
    </message>
    <message>
        <source>Two windows of a trace make a pair</source>
        <translation>Zwei Fenster eines Verlaufs bilden ein Paar</translation>
    </message>
    <message>
        <source>If their</source>
        <translation>Nach Maß</translation>
    </message>
    <message>
        <source>Differs by over</source>
        <translation>Differenz über</translation>
    </message>
    <message>
        <source>You get each window&apos;s mean, amplitude, gradient and integral, and the objects and pairs that the learners under Sounds &gt; Advanced take.</source>
        <translation>Sie erhalten Mittel, Amplitude, Gradient und Integral jedes Fensters sowie die Objekte und Paare für die Lerner unter Klänge &gt; Erweitert.</translation>
    </message>
    <message>
        <source>There are no events yet. Place markers, or import a table of time_s,event.</source>
        <translation>Es gibt noch keine Ereignisse. Setzen Sie Marken, oder importieren Sie eine Tabelle aus time_s,event.</translation>
    </message>
    <message>
        <source>That makes %1 and %2.</source>
        <translation>Das ergibt %1 und %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln window(s)</source>
        <translation>
            <numerusform>%Ln Fenster</numerusform>
            <numerusform>%Ln Fenster</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln pair(s)</source>
        <translation>
            <numerusform>%Ln Paar</numerusform>
            <numerusform>%Ln Paare</numerusform>
        </translation>
    </message>
    <message>
        <source> apart, at most</source>
        <translation> höchstens</translation>
    </message>
    <message>
        <source>any way apart</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Skip repeats within</source>
        <translation>Wiederholsperre</translation>
    </message>
    <message>
        <source>An event that comes again this soon under the same name opens no window.</source>
        <translation>Ein Ereignis, das so bald unter demselben Namen wiederkehrt, öffnet kein Fenster.</translation>
    </message>
    <message>
        <source>And they are</source>
        <translation>Abstand</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WishDialog</name>
    <message>
        <source>Any size</source>
        <translation>Beliebige Größe</translation>
    </message>
    <message>
        <source>Any storey</source>
        <translation>Beliebiges Geschoss</translation>
    </message>
    <message>
        <source>No key</source>
        <translation>Kein Schlüssel</translation>
    </message>
    <message>
        <source>Whatever suits the curve</source>
        <translation>Was zur Kurve passt</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Raum %1</translation>
    </message>
    <message>
        <source>A Room off the Path</source>
        <translation>Ein Raum abseits des Wegs</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Any kind</source>
        <translation>Beliebige Art</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Schlüssel %1</translation>
    </message>
    <message>
        <source>A small room has up to 15 tiles, and a large one 30 or more</source>
        <translation>Ein kleiner Raum hat bis zu 15 Kacheln, ein großer 30 oder mehr</translation>
    </message>
    <message>
        <source>A chase runs through at least three rooms</source>
        <translation>Eine Verfolgung führt durch mindestens drei Räume</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>A&amp;rt</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Größe</translation>
    </message>
    <message>
        <source>S&amp;torey</source>
        <translation>Ge&amp;schoss</translation>
    </message>
    <message>
        <source>It &amp;holds</source>
        <translation>Er ent&amp;hält</translation>
    </message>
    <message>
        <source>Its &amp;door needs</source>
        <translation>Seine &amp;Tür braucht</translation>
    </message>
    <message>
        <source>&amp;Event</source>
        <translation>&amp;Ereignis</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WorkspaceRail</name>
    <message>
        <source>Other games</source>
        <translation>Weitere Spiele</translation>
    </message>
    <message>
        <source>Other
games</source>
        <translation>Weitere
Spiele</translation>
    </message>
    <message>
        <source>Generators of shooter maps, racetracks and levels of a sharing game</source>
        <translation>Generatoren für Shooter-Karten, Rennstrecken und Level eines Teilen-Spiels</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WristbandPanel</name>
    <message>
        <source>Wristband</source>
        <translation>Armband</translation>
    </message>
    <message>
        <source>E4 streaming server</source>
        <translation>E4-Streaming-Server</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>That is no address</source>
        <translation>Das ist keine Adresse</translation>
    </message>
    <message>
        <source>Give a host and a port, such as 127.0.0.1:28000.</source>
        <translation>Geben Sie Host und Port an, etwa 127.0.0.1:28000.</translation>
    </message>
    <message>
        <source>Use a replay</source>
        <translation>Replay nutzen</translation>
    </message>
    <message>
        <source>A made-up signal to rehearse with. It is never analysed.</source>
        <translation>Ein erfundenes Signal zum Proben. Es wird nie analysiert.</translation>
    </message>
    <message>
        <source>The replay cannot start</source>
        <translation>Das Replay kann nicht starten</translation>
    </message>
    <message>
        <source>This is a replay, and not a person.</source>
        <translation>Dies ist ein Replay, kein Mensch.</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
</context>
<context>
    <name>frisson::studio::WristbandService</name>
    <message>
        <source>The end of the skin conductance could not be saved: %1</source>
        <translation>Das Ende des Hautleitwerts konnte nicht gespeichert werden: %1</translation>
    </message>
    <message>
        <source>The skin conductance cannot be saved, and is held until it can: %1</source>
        <translation>Der Hautleitwert kann nicht gespeichert werden und wird vorgehalten, bis es geht: %1</translation>
    </message>
    <message>
        <source>None is connected. Skin conductance can also be imported afterwards.</source>
        <translation>Keines verbunden. Der Hautleitwert lässt sich auch nachträglich importieren.</translation>
    </message>
    <message>
        <source>Listening to the wristband…</source>
        <translation>Armband wird empfangen…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Wird verbunden…</translation>
    </message>
    <message>
        <source>Nothing comes from the wristband at %1: %2. Frisson keeps trying.</source>
        <translation>Vom Armband an %1 kommt nichts: %2. Frisson versucht es weiter.</translation>
    </message>
</context>
<context>
    <name>frisson::ui</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>The region could not be saved as a file.</source>
        <translation>Die Region konnte nicht als Datei gespeichert werden.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::AccuracyPlot</name>
    <message>
        <source>Accuracies</source>
        <translation>Trefferquoten</translation>
    </message>
    <message>
        <source>Held-out pairs ordered as they were answered, %</source>
        <translation>Zurückgehaltene Paare, wie beantwortet geordnet, %</translation>
    </message>
    <message>
        <source>One fold</source>
        <translation>Ein Fold</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Accuracy, with its 95 % interval</source>
        <translation>Trefferquote mit 95-%-Intervall</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 bis %3)</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ArcEditor</name>
    <message>
        <source>The arc of tension over the levels</source>
        <translation>Der Spannungsbogen über die Level</translation>
    </message>
    <message>
        <source>Drag a point to set a level&apos;s mean tension.</source>
        <translation>Ziehen Sie einen Punkt, um die mittlere Spannung eines Levels zu setzen.</translation>
    </message>
    <message>
        <source>Level %1 should have a mean tension of %2.</source>
        <translation>Level %1 soll eine mittlere Spannung von %2 haben.</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Level %1</translation>
    </message>
    <message>
        <source>Frames given</source>
        <translation>Erhaltene Vorgaben</translation>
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
        <translation>Alle Villen der Suche</translation>
    </message>
    <message>
        <source>The arrow keys go from cell to cell, Page Up and Page Down leaf through one, and Enter picks.</source>
        <translation>Die Pfeiltasten gehen von Zelle zu Zelle, Bild auf und Bild ab blättern in einer, Eingabe wählt.</translation>
    </message>
    <message>
        <source>The archive is shown when the quality engine has finished a search.</source>
        <translation>Das Archiv erscheint, wenn das Qualitätsverfahren eine Suche beendet hat.</translation>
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
        <translation>Erregung über eine Runde</translation>
    </message>
    <message>
        <source>calm</source>
        <translation>ruhig</translation>
    </message>
    <message>
        <source>thrilled</source>
        <translation>erregt</translation>
    </message>
    <message>
        <source>Predicted for your track</source>
        <translation>Prognose für Ihre Strecke</translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to hold.</source>
        <translation>Bis zu diesem Punkt soll die Erregung gleich bleiben.</translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to fall.</source>
        <translation>Bis zu diesem Punkt soll die Erregung fallen.</translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to rise.</source>
        <translation>Bis zu diesem Punkt soll die Erregung steigen.</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>⅓ lap</source>
        <translation>⅓ Runde</translation>
    </message>
    <message>
        <source>⅔ lap</source>
        <translation>⅔ Runde</translation>
    </message>
    <message>
        <source>finish</source>
        <translation>Ziel</translation>
    </message>
</context>
<context>
    <name>frisson::ui::BoardEditor</name>
    <message>
        <source>The level&apos;s field</source>
        <translation>Das Feld des Levels</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChainEditor</name>
    <message>
        <source>Effects</source>
        <translation>Effekte</translation>
    </message>
    <message>
        <source>Earlier in the chain</source>
        <translation>Früher in der Kette</translation>
    </message>
    <message>
        <source>Later in the chain</source>
        <translation>Später in der Kette</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Choose a preset, add an effect, or let Frisson search for some.</source>
        <translation>Wählen Sie ein Preset, fügen Sie einen Effekt hinzu oder lassen Sie Frisson suchen.</translation>
    </message>
    <message>
        <source>Plays the sound backwards.</source>
        <translation>Spielt den Klang rückwärts.</translation>
    </message>
    <message>
        <source>Plays the sound backwards, with the effects above.</source>
        <translation>Spielt den Klang samt den Effekten darüber rückwärts.</translation>
    </message>
    <message>
        <source>Choose another impulse response</source>
        <translation>Andere Impulsantwort wählen</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChangePreview</name>
    <message>
        <source>Suggestion</source>
        <translation>Vorschlag</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChannelPlot</name>
    <message>
        <source>Signals over time</source>
        <translation>Signale über die Zeit</translation>
    </message>
    <message>
        <source>Left and Right move, + and - zoom, and Home shows all.</source>
        <translation>Links und Rechts bewegen, + und - zoomen, Pos1 zeigt alles.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ClassifierPlot</name>
    <message>
        <source>Accuracy by map number</source>
        <translation>Trefferquote nach Kartennummer</translation>
    </message>
    <message>
        <source>Map number</source>
        <translation>Kartennummer</translation>
    </message>
    <message>
        <source>Predicted rightly, %</source>
        <translation>Richtig vorhergesagt, %</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Das Modell</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ClipScreen</name>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ContentHeatMapPlot</name>
    <message>
        <source>Pick-ups, %</source>
        <translation>Items, %</translation>
    </message>
</context>
<context>
    <name>frisson::ui::FolderTree</name>
    <message>
        <source>All folders</source>
        <translation>Alle Ordner</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Ordner</translation>
    </message>
</context>
<context>
    <name>frisson::ui::FrameEditor</name>
    <message>
        <source>Tension curve</source>
        <translation>Spannungskurve</translation>
    </message>
    <message>
        <source>Add Room</source>
        <translation>Raum hinzufügen</translation>
    </message>
    <message>
        <source>Remove Room</source>
        <translation>Raum entfernen</translation>
    </message>
    <message>
        <source>Room %1: you want %2, and the manor gives %3.</source>
        <translation>Raum %1: Sie möchten %2, die Villa ergibt %3.</translation>
    </message>
    <message>
        <source>Room %1: you want %2, and the closest manor would give %3.</source>
        <translation>Raum %1: Sie möchten %2, die bestmögliche Villa ergäbe %3.</translation>
    </message>
    <message>
        <source>Point at a dotted line to see why they differ there.</source>
        <translation>Zeigen Sie auf eine gepunktete Linie, um den Grund der Abweichung zu sehen.</translation>
    </message>
    <message>
        <source>Draw Curve</source>
        <translation>Kurve zeichnen</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Punkt verschieben</translation>
    </message>
    <message>
        <source>The chosen manor is further from this curve than it need be. The dashed line is the closest that a manor can come.</source>
        <translation>Die gewählte Villa weicht mehr als nötig von dieser Kurve ab. Die gestrichelte Linie ist das Bestmögliche.</translation>
    </message>
    <message>
        <source>Drag a point, or draw the tension freehand. The manor is %1 from your curve on average.</source>
        <translation>Ziehen Sie einen Punkt, oder zeichnen Sie freihand. Die Villa weicht im Mittel um %1 von Ihrer Kurve ab.</translation>
    </message>
    <message numerus="yes">
        <source>This curve has %n room(s), and the manor has %1 for it. The dashed line is the closest that a manor can come.</source>
        <translation>
            <numerusform>Diese Kurve hat %n Raum, die Villa hat dafür %1. Die gestrichelte Linie ist das Bestmögliche.</numerusform>
            <numerusform>Diese Kurve hat %n Räume, die Villa hat dafür %1. Die gestrichelte Linie ist das Bestmögliche.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your trace does not cover it.</source>
        <translation>Ihr Verlauf deckt ihn nicht ab.</translation>
    </message>
    <message>
        <source>You felt %1, with your trace scaled to the curve&apos;s range.</source>
        <translation>Sie fühlten %1, wenn Ihr Verlauf auf den Bereich der Kurve skaliert wird.</translation>
    </message>
    <message>
        <source>No bot came here.</source>
        <translation>Kein Bot kam hierher.</translation>
    </message>
    <message>
        <source>Bots met %1 here, and 80 % of them from %2 to %3.</source>
        <translation>Bots erlebten hier %1, 80 % von ihnen %2 bis %3.</translation>
    </message>
    <message>
        <source>This one gives %1.</source>
        <translation>Diese ergibt %1.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::FramePlot</name>
    <message>
        <source>too soon</source>
        <translation>zu früh</translation>
    </message>
    <message>
        <source>too steep</source>
        <translation>zu steil</translation>
    </message>
    <message>
        <source>calm 0</source>
        <translation>ruhig 0</translation>
    </message>
    <message>
        <source>uneasy 1</source>
        <translation>unruhig 1</translation>
    </message>
    <message>
        <source>tense 2</source>
        <translation>angespannt 2</translation>
    </message>
    <message>
        <source>dread 3</source>
        <translation>Grauen 3</translation>
    </message>
    <message>
        <source>Closest possible</source>
        <translation>Bestmöglich</translation>
    </message>
    <message>
        <source>Chosen manor</source>
        <translation>Gewählte Villa</translation>
    </message>
    <message>
        <source>Your curve</source>
        <translation>Ihre Kurve</translation>
    </message>
    <message>
        <source>Met by bots</source>
        <translation>Bots erlebten</translation>
    </message>
    <message>
        <source>Felt</source>
        <translation>Gefühlt</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prognose</translation>
    </message>
</context>
<context>
    <name>frisson::ui::GhostView</name>
    <message>
        <source>The test drive, with the model&apos;s ghost</source>
        <translation>Die Testfahrt mit dem Geist des Modells</translation>
    </message>
    <message>
        <source>The test drive in green, and the model&apos;s ghost in yellow. Click to stop or go on.</source>
        <translation>Die Testfahrt in Grün, der Geist des Modells in Gelb. Ein Klick hält an oder setzt fort.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>frisson::ui::LayerWords</name>
    <message>
        <source>Bed</source>
        <translation>Bett</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Stingers</source>
        <translation>Stinger</translation>
    </message>
    <message>
        <source>%1, %2 to %3 s</source>
        <translation>%1, %2 bis %3 s</translation>
    </message>
    <message>
        <source>Loops whole</source>
        <translation>Schleife: ganz</translation>
    </message>
    <message>
        <source>Loops its loudest 30 s</source>
        <translation>Schleife: lauteste 30 s</translation>
    </message>
    <message>
        <source>On entering</source>
        <translation>Beim Betreten</translation>
    </message>
    <message>
        <source>On taking the key</source>
        <translation>Beim Nehmen des Schlüssels</translation>
    </message>
    <message>
        <source>When a monster sees you</source>
        <translation>Wenn ein Monster Sie sieht</translation>
    </message>
    <message>
        <source>With: %1</source>
        <translation>Bei: %1</translation>
    </message>
    <message>
        <source>Scattered</source>
        <translation>Verstreut</translation>
    </message>
    <message>
        <source>In the room</source>
        <translation>Im Raum</translation>
    </message>
    <message>
        <source>Behind a wall</source>
        <translation>Hinter einer Wand</translation>
    </message>
</context>
<context>
    <name>frisson::ui::LevelWords</name>
    <message>
        <source>Mid-rest</source>
        <translation>Ruhe mittig</translation>
    </message>
    <message>
        <source>Mid-peak</source>
        <translation>Gipfel mittig</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Two peaks</source>
        <translation>Zwei Gipfel</translation>
    </message>
    <message>
        <source>Zigzag</source>
        <translation>Zickzack</translation>
    </message>
    <message>
        <source>escalating tension</source>
        <translation>steigender Spannung</translation>
    </message>
    <message>
        <source>decreasing tension</source>
        <translation>fallender Spannung</translation>
    </message>
    <message>
        <source>a resting point</source>
        <translation>Ruhepunkt</translation>
    </message>
    <message>
        <source>a surprise</source>
        <translation>Überraschung</translation>
    </message>
    <message>
        <source>a cliffhanger</source>
        <translation>Cliffhanger</translation>
    </message>
    <message>
        <source>a denouement</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>unresolved tension</source>
        <translation>ungelöster Spannung</translation>
    </message>
    <message>
        <source>rise and fall</source>
        <translation>Anstieg und Abfall</translation>
    </message>
    <message>
        <source>Courtyard</source>
        <translation>Innenhof</translation>
    </message>
    <message>
        <source>Symmetrical</source>
        <translation>Symmetrisch</translation>
    </message>
    <message>
        <source>Rambling</source>
        <translation>Weitläufig</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Kompakt</translation>
    </message>
    <message>
        <source>Long wings</source>
        <translation>Lange Flügel</translation>
    </message>
    <message>
        <source>Great hall</source>
        <translation>Großer Saal</translation>
    </message>
    <message>
        <source>Even rooms</source>
        <translation>Gleiche Räume</translation>
    </message>
    <message>
        <source>Much to explore</source>
        <translation>Viel zu erkunden</translation>
    </message>
    <message>
        <source>Few detours</source>
        <translation>Kaum Umwege</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Rundwege</translation>
    </message>
    <message>
        <source>Dead ends</source>
        <translation>Sackgassen</translation>
    </message>
    <message>
        <source>Corridors</source>
        <translation>Flure</translation>
    </message>
    <message>
        <source>Odd corners</source>
        <translation>Verwinkelt</translation>
    </message>
    <message>
        <source>Small rooms</source>
        <translation>Kleine Räume</translation>
    </message>
    <message>
        <source>Many monsters</source>
        <translation>Viele Monster</translation>
    </message>
    <message>
        <source>Well lit</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>chamber</source>
        <translation>Zimmer</translation>
    </message>
    <message>
        <source>small room</source>
        <translation>Kammer</translation>
    </message>
    <message>
        <source>corridor</source>
        <translation>Flur</translation>
    </message>
    <message>
        <source>hall</source>
        <translation>Saal</translation>
    </message>
    <message>
        <source>L-shaped room</source>
        <translation>L-förmiger Raum</translation>
    </message>
    <message>
        <source>a monster and a light</source>
        <translation>ein Monster und ein Licht</translation>
    </message>
    <message>
        <source>a monster in the dark</source>
        <translation>ein Monster im Dunkeln</translation>
    </message>
    <message>
        <source>a light</source>
        <translation>ein Licht</translation>
    </message>
    <message>
        <source>dark and empty</source>
        <translation>dunkel und leer</translation>
    </message>
    <message>
        <source>A manor starts calm, and its first room can add only %1, with a monster.</source>
        <translation>Eine Villa beginnt ruhig, und ihr erster Raum kann nur %1 addieren, mit einem Monster.</translation>
    </message>
    <message>
        <source>Tension rises by at most %1 a room, with a monster. Start the climb earlier.</source>
        <translation>Die Spannung steigt je Raum um höchstens %1, mit einem Monster. Beginnen Sie den Anstieg früher.</translation>
    </message>
    <message>
        <source>Tension falls by at most %1 a room, with a light. Give it more rooms to fade.</source>
        <translation>Die Spannung fällt je Raum um höchstens %1, mit einem Licht. Geben Sie ihr mehr Räume zum Abklingen.</translation>
    </message>
    <message>
        <source>A room can only add %1 or %2, or take away %3 or %4, and no step lands nearer.</source>
        <translation>Ein Raum kann nur %1 oder %2 addieren oder %3 oder %4 abziehen, und kein Schritt kommt näher.</translation>
    </message>
    <message>
        <source>It could come nearer here, but gives that up for later rooms or for variety.</source>
        <translation>Hier ginge es näher, doch das wird für spätere Räume oder mehr Abwechslung aufgegeben.</translation>
    </message>
    <message>
        <source>It is still catching up from the room before, as fast as the rule allows.</source>
        <translation>Die Spannung holt noch vom vorigen Raum auf, so schnell die Regel es erlaubt.</translation>
    </message>
    <message>
        <source>key %1</source>
        <translation>Schlüssel %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>room %1</source>
        <translation>Raum %1</translation>
    </message>
    <message>
        <source>a room</source>
        <translation>ein Raum</translation>
    </message>
    <message>
        <source>Side rooms</source>
        <translation>Nebenräume</translation>
    </message>
    <message>
        <source>Compactness</source>
        <translation>Kompaktheit</translation>
    </message>
    <message>
        <source>Largest room</source>
        <translation>Größter Raum</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Symmetrie</translation>
    </message>
    <message>
        <source>Courtyards</source>
        <translation>Innenhöfe</translation>
    </message>
    <message>
        <source>Skull</source>
        <translation>Schädel</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>Auge</translation>
    </message>
    <message>
        <source>Bolt</source>
        <translation>Blitz</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Tropfen</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Herz</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Kreuz</translation>
    </message>
    <message>
        <source>Chest</source>
        <translation>Truhe</translation>
    </message>
    <message>
        <source>Moon</source>
        <translation>Mond</translation>
    </message>
    <message>
        <source>There are no rooms yet.</source>
        <translation>Es gibt noch keine Räume.</translation>
    </message>
    <message>
        <source>%1 has fewer than %2 tiles</source>
        <translation>%1 hat weniger als %2 Kacheln</translation>
    </message>
    <message>
        <source>%1 is in several pieces</source>
        <translation>%1 besteht aus mehreren Teilen</translation>
    </message>
    <message>
        <source>The start is also the objective.</source>
        <translation>Der Start ist zugleich das Ziel.</translation>
    </message>
    <message>
        <source>A door needs key %1, which is in no room.</source>
        <translation>Eine Tür braucht Schlüssel %1, der in keinem Raum liegt.</translation>
    </message>
    <message>
        <source>Key %1 lies behind its own door.</source>
        <translation>Schlüssel %1 liegt hinter seiner eigenen Tür.</translation>
    </message>
    <message>
        <source>Add two</source>
        <translation>Zwei anlegen</translation>
    </message>
    <message>
        <source>Enlarge it</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Part them</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Open a way</source>
        <translation>Weg öffnen</translation>
    </message>
    <message>
        <source>Move it on</source>
        <translation>Versetzen</translation>
    </message>
    <message>
        <source>Place it</source>
        <translation>Platzieren</translation>
    </message>
    <message>
        <source>Move it</source>
        <translation>Verlegen</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) new or reshaped</source>
        <translation>
            <numerusform>%n Raum neu oder umgeformt</numerusform>
            <numerusform>%n Räume neu oder umgeformt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) gone</source>
        <translation>
            <numerusform>%n Raum entfällt</numerusform>
            <numerusform>%n Räume entfallen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>other contents in %n room(s)</source>
        <translation>
            <numerusform>anderer Inhalt in %n Raum</numerusform>
            <numerusform>anderer Inhalt in %n Räumen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s) added</source>
        <translation>
            <numerusform>%n Tür neu</numerusform>
            <numerusform>%n Türen neu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s) removed</source>
        <translation>
            <numerusform>%n Tür entfernt</numerusform>
            <numerusform>%n Türen entfernt</numerusform>
        </translation>
    </message>
    <message>
        <source>This is your manor as it stands.</source>
        <translation>Dies ist Ihre Villa, wie sie jetzt ist.</translation>
    </message>
    <message>
        <source>If you take it: %1.</source>
        <translation>Wenn Sie ihn nehmen: %1.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>No mix of monster, light and your own elements lands nearer in one room.</source>
        <translation>Keine Mischung aus Monster, Licht und eigenen Elementen kommt in einem Raum näher.</translation>
    </message>
    <message>
        <source>The room is locked, so what it holds stays as it is.</source>
        <translation>Der Raum ist gesperrt, daher bleibt sein Inhalt, wie er ist.</translation>
    </message>
    <message>
        <source>The room is entered more than once, and holds the same each time.</source>
        <translation>Der Raum wird mehrmals betreten und enthält jedes Mal dasselbe.</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>das Ziel</translation>
    </message>
    <message numerus="yes">
        <source>No way leads to %1 and %n other room(s).</source>
        <translation>
            <numerusform>Nicht erreichbar: %1 und %n weiterer Raum.</numerusform>
            <numerusform>Nicht erreichbar: %1 und %n weitere Räume.</numerusform>
        </translation>
    </message>
    <message>
        <source>No way leads to %1.</source>
        <translation>Nicht erreichbar: %1.</translation>
    </message>
    <message>
        <source>side room %1</source>
        <translation>Nebenraum %1</translation>
    </message>
    <message>
        <source>The stairs up from %1 block a way.</source>
        <translation>Die Treppe nach oben versperrt einen Weg: %1.</translation>
    </message>
    <message>
        <source>Move them</source>
        <translation>Verlegen</translation>
    </message>
</context>
<context>
    <name>frisson::ui::LiveTrace</name>
    <message>
        <source>Your trace so far</source>
        <translation>Ihr bisheriger Verlauf</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ManorGallery</name>
    <message numerus="yes">
        <source>%n side room(s)</source>
        <translation>
            <numerusform>%n Nebenraum</numerusform>
            <numerusform>%n Nebenräume</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) on the path</source>
        <translation>
            <numerusform>%n Raum auf dem Weg</numerusform>
            <numerusform>%n Räume auf dem Weg</numerusform>
        </translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Schlicht</translation>
    </message>
    <message>
        <source>±%1</source>
        <translation>±%1</translation>
    </message>
    <message>
        <source>%1 from your curve on average
%2, %3</source>
        <translation>Im Mittel %1 von Ihrer Kurve entfernt
%2, %3</translation>
    </message>
    <message>
        <source>Path of %1, not %2</source>
        <translation>Weg: %1 statt %2</translation>
    </message>
    <message>
        <source>The violet line is its predicted trace, %1 from your curve</source>
        <translation>Die violette Linie ist der vorhergesagte Verlauf, %1 von Ihrer Kurve entfernt</translation>
    </message>
    <message>
        <source>Predicted %1 off</source>
        <translation>Prognose ±%1</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ManorView</name>
    <message>
        <source>Map of the manor</source>
        <translation>Karte der Villa</translation>
    </message>
    <message>
        <source>The arrow keys go from room to room, and Enter plays a room&apos;s sound.</source>
        <translation>Die Pfeiltasten gehen von Raum zu Raum, Eingabe spielt den Klang eines Raums.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::MapEditor</name>
    <message>
        <source>Drag with the Room tool to draw a first room,
or pick a suggestion.</source>
        <translation>Ziehen Sie mit dem Raum-Werkzeug einen ersten Raum auf,
oder wählen Sie einen Vorschlag.</translation>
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
        <translation>Legende</translation>
    </message>
    <message>
        <source>calm</source>
        <translation>ruhig</translation>
    </message>
    <message>
        <source>dread</source>
        <translation>Grauen</translation>
    </message>
</context>
<context>
    <name>frisson::ui::MapWords</name>
    <message>
        <source>Very bad</source>
        <translation>Sehr schlecht</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>Mäßig</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Passabel</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Very good</source>
        <translation>Sehr gut</translation>
    </message>
    <message>
        <source>Gets harder</source>
        <translation>Wird schwerer</translation>
    </message>
    <message>
        <source>Gets easier</source>
        <translation>Wird leichter</translation>
    </message>
    <message>
        <source>Fluctuates</source>
        <translation>Schwankt</translation>
    </message>
    <message>
        <source>Stays level</source>
        <translation>Bleibt gleich</translation>
    </message>
    <message>
        <source>Two rooms</source>
        <translation>Zwei Räume</translation>
    </message>
    <message>
        <source>Naive Bayes</source>
        <translation>Naive Bayes</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Nearest neighbour</source>
        <translation>Nächster Nachbar</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>Wald</translation>
    </message>
    <message>
        <source>Guessing</source>
        <translation>Raten</translation>
    </message>
    <message>
        <source>Bare rooms</source>
        <translation>Karge Räume</translation>
    </message>
    <message>
        <source>Safe, rich rooms</source>
        <translation>Sichere, reiche Räume</translation>
    </message>
    <message>
        <source>Harsh rooms</source>
        <translation>Harte Räume</translation>
    </message>
    <message>
        <source>Busy rooms</source>
        <translation>Volle Räume</translation>
    </message>
    <message>
        <source>Nothing yet. Play this map or just look at it, and rate it. Each rating shapes the next map.</source>
        <translation>Noch nichts. Spielen oder betrachten Sie diese Karte, und bewerten Sie sie. Jede Bewertung formt die nächste.</translation>
    </message>
    <message>
        <source>You like more of: %1.</source>
        <translation>Gern mehr: %1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>You like less of: %1.</source>
        <translation>Lieber weniger: %1.</translation>
    </message>
    <message>
        <source>No clear taste has shown.</source>
        <translation>Kein klarer Geschmack erkennbar.</translation>
    </message>
    <message numerus="yes">
        <source>That is a first guess, from %n map(s). It learns most from a mix of likes and dislikes.</source>
        <translation>
            <numerusform>Eine erste Schätzung aus %n Karte. Am meisten lernt es aus einer Mischung guter und schlechter Bewertungen.</numerusform>
            <numerusform>Eine erste Schätzung aus %n Karten. Am meisten lernt es aus einer Mischung guter und schlechter Bewertungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That rests on %n map(s), and most on the latest.</source>
        <translation>
            <numerusform>Das beruht auf %n Karte, vor allem auf der neuesten.</numerusform>
            <numerusform>Das beruht auf %n Karten, vor allem auf den neuesten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Liked: %1 of %2 optimised maps, and %3 of %4 random ones.</source>
        <translation>Gefallen haben %1 von %2 optimierten und %3 von %4 zufälligen Karten.</translation>
    </message>
    <message>
        <source>To compare them it takes both kinds, and ratings that differ. Surprise me gives a random map.</source>
        <translation>Ein Vergleich braucht beide Arten und verschiedene Bewertungen. Überraschung liefert eine zufällige Karte.</translation>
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
        <translation>Eine optimierte Karte wird in %1 der Fälle besser bewertet als eine zufällige (Mann-Whitney-U = %2, einseitig %3). Chi-Quadrat ist %4 bei %5 Freiheitsgraden (%6, Phi = %7).</translation>
    </message>
    <message>
        <source>Some ratings are rare, so that one is rough.</source>
        <translation>Manche Bewertungen sind selten, daher ist dieser Wert nur grob.</translation>
    </message>
    <message>
        <source>Both treat one player&apos;s maps as independent.</source>
        <translation>Beide behandeln die Karten einer Person als unabhängig.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::NoticeBar</name>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message numerus="yes">
        <source>Show all %n</source>
        <translation>
            <numerusform>%n zeigen</numerusform>
            <numerusform>Alle %n zeigen</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to “%1”? They will be lost if you do not.</source>
        <translation>Änderungen an „%1“ speichern? Sonst gehen sie verloren.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
</context>
<context>
    <name>frisson::ui::OrderPlot</name>
    <message>
        <source>Global order</source>
        <translation>Gesamtreihenfolge</translation>
    </message>
    <message>
        <source>Rank in the global order</source>
        <translation>Rang in der Gesamtreihenfolge</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 in %n comparison(s)</source>
        <translation>
            <numerusform>%1: %2 in %n Vergleich</numerusform>
            <numerusform>%1: %2 in %n Vergleichen</numerusform>
        </translation>
    </message>
    <message>
        <source>Preference</source>
        <translation>Präferenz</translation>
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
        <translation>Klang</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Erregung</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valenz</translation>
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
        <translation>Wovon beliebte Karten mehr oder weniger haben</translation>
    </message>
    <message>
        <source>Bare rooms have few enemies and few pick-ups, and busy ones many of both.
Harsh ones have many enemies and few pick-ups; safe, rich ones the opposite.</source>
        <translation>Karge Räume haben wenige Gegner und wenige Items, volle viel von beidem.
Harte haben viele Gegner und wenige Items, sichere, reiche das Gegenteil.</translation>
    </message>
    <message>
        <source>less</source>
        <translation>weniger</translation>
    </message>
    <message>
        <source>more</source>
        <translation>mehr</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ProblemList</name>
    <message>
        <source>Problems of the map</source>
        <translation>Probleme der Karte</translation>
    </message>
    <message>
        <source>Enter mends the one that is chosen.</source>
        <translation>Eingabe behebt das gewählte.</translation>
    </message>
    <message>
        <source>Mend all %1</source>
        <translation>Alle %1 beheben</translation>
    </message>
</context>
<context>
    <name>frisson::ui::QuestionEditor</name>
    <message>
        <source>(no text yet)</source>
        <translation>(noch kein Text)</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Add a question</source>
        <translation>Frage hinzufügen</translation>
    </message>
    <message>
        <source>Move the question up</source>
        <translation>Frage nach oben</translation>
    </message>
    <message>
        <source>Move the question down</source>
        <translation>Frage nach unten</translation>
    </message>
    <message>
        <source>Remove the question</source>
        <translation>Frage entfernen</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Pflichtfrage</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Umgekehrt</translation>
    </message>
    <message>
        <source>A high answer lowers the score of its scale</source>
        <translation>Eine hohe Antwort senkt den Wert ihrer Skala</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Items with the same name here are averaged</source>
        <translation>Items mit demselben Namen hier werden gemittelt</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftungen</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Eine je Zeile</translation>
    </message>
    <message>
        <source>One on each line: for the two ends, or for every point</source>
        <translation>Eine je Zeile: für die beiden Enden oder für jede Stufe</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
</context>
<context>
    <name>frisson::ui::QuestionnaireForm</name>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>%L1 to %L2</source>
        <translation>%L1 bis %L2</translation>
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
        <translation>Ein Ende ziehen oder per Doppelklick zurücksetzen.
Links und Rechts bewegen das untere Ende, Hoch und Runter das obere.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ReviewPlot</name>
    <message>
        <source>The traces over time</source>
        <translation>Die Verläufe über die Zeit</translation>
    </message>
    <message>
        <source>Left and Right seek, Page Up and Page Down go from marker to marker, and + and - zoom.</source>
        <translation>Links und Rechts spulen, Bild auf und Bild ab gehen von Marke zu Marke, + und - zoomen.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::RoutePlot</name>
    <message>
        <source>Tension along the route</source>
        <translation>Spannung entlang der Route</translation>
    </message>
    <message>
        <source>Felt</source>
        <translation>Gefühlt</translation>
    </message>
    <message>
        <source>Death</source>
        <translation>Tod</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ScaleEditor</name>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>What is rated</source>
        <translation>Was bewertet wird</translation>
    </message>
    <message>
        <source>What you mean by it</source>
        <translation>Was Sie damit meinen</translation>
    </message>
    <message>
        <source>Low end</source>
        <translation>Unteres Ende</translation>
    </message>
    <message>
        <source>High end</source>
        <translation>Oberes Ende</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definition</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Waagerecht</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>Senkrecht</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ScreenKnob</name>
    <message>
        <source>Knob</source>
        <translation>Drehregler</translation>
    </message>
    <message>
        <source>More %1</source>
        <translation>Mehr %1</translation>
    </message>
    <message>
        <source>Less %1</source>
        <translation>Weniger %1</translation>
    </message>
</context>
<context>
    <name>frisson::ui::ShapeGallery</name>
    <message numerus="yes">
        <source>The same: %n room(s)</source>
        <translation>
            <numerusform>Gleich: %n Raum</numerusform>
            <numerusform>Gleich: %n Räume</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n Raum</numerusform>
            <numerusform>%n Räume</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on the way to the exit</source>
        <translation>%1 auf dem Weg zum Ausgang</translation>
    </message>
    <message>
        <source>The start and the exit are not counted.</source>
        <translation>Start und Ausgang sind nicht mitgezählt.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SkinMonitor</name>
    <message>
        <source>Skin conductance in the last minute</source>
        <translation>Hautleitwert der letzten Minute</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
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
        <translation>Hautleitwert über die Zeit</translation>
    </message>
    <message>
        <source>Left and Right pan, + and - zoom, and Shift with an arrow selects.</source>
        <translation>Links und Rechts verschieben, + und - zoomen, Umschalt mit einem Pfeil wählt aus.</translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation>Leitwert</translation>
    </message>
    <message>
        <source>Tonic</source>
        <translation>Tonisch</translation>
    </message>
    <message>
        <source>µS</source>
        <translation>µS</translation>
    </message>
    <message>
        <source>Phasic</source>
        <translation>Phasisch</translation>
    </message>
    <message>
        <source>Single responses</source>
        <translation>Einzelreaktionen</translation>
    </message>
    <message>
        <source>Driver, µS</source>
        <translation>Treiber, µS</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundMap</name>
    <message>
        <source>Map of the sounds</source>
        <translation>Karte der Klänge</translation>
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
        <translation>Klänge</translation>
    </message>
    <message>
        <source>set</source>
        <comment>a score, by the user; 5 letters at most</comment>
        <translation>fest</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundTableModel</name>
    <message>
        <source>silent</source>
        <translation>stumm</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Favorit</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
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
        <translation>Der Wert, plus oder minus eine Standardabweichung.
0 ist neutral, 2 sehr hoch und -2 sehr niedrig.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>%1, from %2 s to %3 s</source>
        <translation>%1, von %2 s bis %3 s</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundWords</name>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Erregung</translation>
    </message>
    <message>
        <source>Valence</source>
        <translation>Valenz</translation>
    </message>
    <message>
        <source>Harshness</source>
        <translation>Schärfe</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautheit</translation>
    </message>
    <message>
        <source>tenser</source>
        <translation>angespannter</translation>
    </message>
    <message>
        <source>more stirring</source>
        <translation>aufwühlender</translation>
    </message>
    <message>
        <source>more pleasant</source>
        <translation>angenehmer</translation>
    </message>
    <message>
        <source>harsher</source>
        <translation>schärfer</translation>
    </message>
    <message>
        <source>brighter</source>
        <translation>heller</translation>
    </message>
    <message>
        <source>longer</source>
        <translation>länger</translation>
    </message>
    <message>
        <source>louder</source>
        <translation>lauter</translation>
    </message>
    <message>
        <source>calmer</source>
        <translation>ruhiger</translation>
    </message>
    <message>
        <source>less stirring</source>
        <translation>weniger aufwühlend</translation>
    </message>
    <message>
        <source>less pleasant</source>
        <translation>unangenehmer</translation>
    </message>
    <message>
        <source>less harsh</source>
        <translation>weicher</translation>
    </message>
    <message>
        <source>darker</source>
        <translation>dunkler</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>kürzer</translation>
    </message>
    <message>
        <source>quieter</source>
        <translation>leiser</translation>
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
        <translation>Favoriten</translation>
    </message>
    <message>
        <source>Collection: %1</source>
        <translation>Sammlung: %1</translation>
    </message>
    <message>
        <source>Tag: %1</source>
        <translation>Tag: %1</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Ordner: %1</translation>
    </message>
    <message>
        <source>Category: %1</source>
        <translation>Kategorie: %1</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Ganze Bibliothek</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 st</source>
        <comment>semitones</comment>
        <translation>%1 HT</translation>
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
        <translation>Bezeichnung: %1</translation>
    </message>
    <message>
        <source>Bed</source>
        <comment>a sound that loops under a scene</comment>
        <translation>Atmo</translation>
    </message>
    <message>
        <source>One-shot</source>
        <translation>One-Shot</translation>
    </message>
    <message>
        <source>Stinger</source>
        <translation>Stinger</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musik</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Not recognised, so its scores are unsure</source>
        <translation>Nicht erkannt, daher sind die Werte unsicher</translation>
    </message>
    <message>
        <source>Not heard yet, so its scores are unsure</source>
        <translation>Noch nicht gehört, daher sind die Werte unsicher</translation>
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
        <translation>Noch kein Vorschlag</translation>
    </message>
</context>
<context>
    <name>frisson::ui::TrackView</name>
    <message>
        <source>The track</source>
        <translation>Die Strecke</translation>
    </message>
    <message>
        <source>Pin Point</source>
        <translation>Punkt anheften</translation>
    </message>
    <message>
        <source>Unpin Point</source>
        <translation>Punkt lösen</translation>
    </message>
    <message>
        <source>A suggestion. Click its card to take it.</source>
        <translation>Ein Vorschlag. Ein Klick auf seine Karte übernimmt ihn.</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Punkt verschieben</translation>
    </message>
    <message>
        <source>It cannot go there: %1.</source>
        <translation>Dorthin geht es nicht: %1.</translation>
    </message>
    <message>
        <source>Click one of the pieces with bright walls to change it. The dimmer ones are the shortest way back, and follow by themselves; Add puts a piece of your own in their place.</source>
        <translation>Klicken Sie auf ein Teil mit hellen Wänden, um es zu ändern. Die blasseren sind der kürzeste Rückweg und folgen von selbst; Neu setzt ein eigenes Teil an ihre Stelle.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::TrackWords</name>
    <message>
        <source>Straight</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Looping</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>Beginners</source>
        <translation>Anfänger</translation>
    </message>
    <message>
        <source>Excited experts</source>
        <translation>Aufgeregte Profis</translation>
    </message>
    <message>
        <source>Unexcited experts</source>
        <translation>Gelassene Profis</translation>
    </message>
    <message>
        <source>Cluster %1</source>
        <translation>Cluster %1</translation>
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
        <translation>Das Modell des Fahrers bleibt darauf stecken.</translation>
    </message>
    <message>
        <source>In five trials the model averages %1, give or take %2, and reaches %3.</source>
        <translation>In fünf Versuchen fährt das Modell im Mittel %1, plus/minus %2, und erreicht %3.</translation>
    </message>
    <message>
        <source>A test drive of %1</source>
        <translation>Eine Testfahrt von %1</translation>
    </message>
    <message>
        <source>Given up after %1</source>
        <translation>Aufgegeben nach %1</translation>
    </message>
    <message>
        <source>Finished alone in %1</source>
        <translation>Allein im Ziel nach %1</translation>
    </message>
    <message>
        <source>Place %1 of %2 in %3</source>
        <translation>Platz %1 von %2 in %3</translation>
    </message>
    <message>
        <source>No sharp turns</source>
        <translation>Keine Kehren</translation>
    </message>
    <message numerus="yes">
        <source>%n sharp turn(s)</source>
        <translation>
            <numerusform>%n Kehre</numerusform>
            <numerusform>%n Kehren</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, up to %2</source>
        <translation>%1, bis %2</translation>
    </message>
    <message>
        <source>The line is the speed that each part of the lap allows.</source>
        <translation>Die Linie ist das Tempo, das jeder Teil der Runde erlaubt.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%n loop(s)</source>
        <translation>
            <numerusform>%n Looping</numerusform>
            <numerusform>%n Loopings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bridge(s)</source>
        <translation>
            <numerusform>%n Brücke</numerusform>
            <numerusform>%n Brücken</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2 sure</source>
        <translation>%1, %2 sicher</translation>
    </message>
    <message>
        <source>%1&#xa0;km⁠/⁠h</source>
        <translation>%1 km⁠/⁠h</translation>
    </message>
    <message>
        <source>Arousal is predicted to go your way in %1 of the race.
On average the model is %2 sure, where half is a toss-up.</source>
        <translation>Laut Prognose folgt die Erregung in %1 des Rennens Ihrem Wunsch.
Im Mittel ist das Modell zu %2 sicher; die Hälfte wäre ein Münzwurf.</translation>
    </message>
</context>
<context>
    <name>frisson::ui::UnderlayPictures</name>
    <message>
        <source>the picture to trace over cannot be found</source>
        <translation>das Bild zum Nachzeichnen wurde nicht gefunden</translation>
    </message>
    <message>
        <source>this is not a picture that can be read</source>
        <translation>dies ist kein lesbares Bild</translation>
    </message>
    <message>
        <source>Cannot read %1</source>
        <translation>%1 ist nicht lesbar</translation>
    </message>
</context>
<context>
    <name>frisson::ui::WalkTimeline</name>
    <message>
        <source>Timeline of the walk</source>
        <translation>Zeitleiste des Rundgangs</translation>
    </message>
    <message>
        <source>The arrow keys go from clip to clip, and Enter listens from there.</source>
        <translation>Die Pfeiltasten gehen von Clip zu Clip, und die Eingabetaste spielt ab dort.</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Gewünscht</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Solo: %1</source>
        <translation>Solo: %1</translation>
    </message>
    <message>
        <source>Mute: %1</source>
        <translation>Stumm: %1</translation>
    </message>
    <message>
        <source>Preparing sounds…</source>
        <translation>Klänge werden vorbereitet…</translation>
    </message>
    <message>
        <source>No way leads from the start to the objective.</source>
        <translation>Kein Weg führt vom Start zum Ziel.</translation>
    </message>
    <message>
        <source>%1. Click to listen from here.</source>
        <translation>%1. Klicken Sie, um ab hier zu hören.</translation>
    </message>
    <message>
        <source>Asked for %1, predicted %2</source>
        <translation>Gewünscht %1, Prognose %2</translation>
    </message>
</context>
<context>
    <name>frisson::ui::Waveform</name>
    <message>
        <source>Place in the sound</source>
        <translation>Stelle im Klang</translation>
    </message>
</context>
<context>
    <name>frisson::ui::WaveformView</name>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>%L1 kHz</source>
        <translation>%L1 kHz</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Tension about %1, a first guess from the sound alone</source>
        <translation>Spannung etwa %1, eine erste Schätzung allein nach dem Klang</translation>
    </message>
    <message>
        <source>In point</source>
        <translation>In-Punkt</translation>
    </message>
    <message>
        <source>Out point</source>
        <translation>Out-Punkt</translation>
    </message>
    <message>
        <source>Fade in</source>
        <translation>Einblenden</translation>
    </message>
    <message>
        <source>Fade out</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Drag the selection into another program, or over Levels to a room</source>
        <translation>Ziehen Sie die Auswahl in ein anderes Programm oder über Level auf einen Raum</translation>
    </message>
</context>
<context>
    <name>frisson::ui::WishStrip</name>
    <message>
        <source>Wishes for the rooms of the curve</source>
        <translation>Wünsche für die Räume der Kurve</translation>
    </message>
    <message>
        <source>Click here under a room to name it, or to put a key, a chase or a safe room in it.</source>
        <translation>Klicken Sie hier unter einen Raum für Namen, Schlüssel, Verfolgung oder Sicherheit.</translation>
    </message>
    <message>
        <source>Say what room %1 must be</source>
        <translation>Festlegen, was Raum %1 sein soll</translation>
    </message>
</context>
<context>
    <name>frisson::ui::WishWords</name>
    <message>
        <source>Small</source>
        <translation>Klein</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Groß</translation>
    </message>
    <message>
        <source>Any shape</source>
        <translation>Beliebige Form</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadratisch</translation>
    </message>
    <message>
        <source>Long</source>
        <translation>Lang</translation>
    </message>
    <message>
        <source>Any storey</source>
        <translation>Beliebiges Geschoss</translation>
    </message>
    <message>
        <source>Cellar</source>
        <translation>Keller</translation>
    </message>
    <message>
        <source>Ground floor</source>
        <translation>Erdgeschoss</translation>
    </message>
    <message>
        <source>Upstairs</source>
        <translation>Obergeschoss</translation>
    </message>
    <message>
        <source>Top storey</source>
        <translation>Oberstes Geschoss</translation>
    </message>
    <message>
        <source>Shelves</source>
        <translation>Regale</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tisch</translation>
    </message>
    <message>
        <source>Bed</source>
        <translation>Bett</translation>
    </message>
    <message>
        <source>Pew</source>
        <translation>Kirchenbank</translation>
    </message>
    <message>
        <source>Crates</source>
        <translation>Kisten</translation>
    </message>
    <message>
        <source>Wardrobe</source>
        <translation>Schrank</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Anrichte</translation>
    </message>
    <message>
        <source>Altar</source>
        <translation>Altar</translation>
    </message>
    <message>
        <source>Tomb</source>
        <translation>Sarkophag</translation>
    </message>
    <message>
        <source>Statue</source>
        <translation>Statue</translation>
    </message>
    <message>
        <source>Sofa</source>
        <translation>Sofa</translation>
    </message>
    <message>
        <source>Barrels</source>
        <translation>Fässer</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Holz</translation>
    </message>
    <message>
        <source>Marble</source>
        <translation>Marmor</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>Stein</translation>
    </message>
    <message>
        <source>On entering</source>
        <translation>Beim Betreten</translation>
    </message>
    <message>
        <source>After a few steps</source>
        <translation>Nach einigen Schritten</translation>
    </message>
    <message>
        <source>On taking the key</source>
        <translation>Beim Nehmen des Schlüssels</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Schlüssel %1</translation>
    </message>
    <message>
        <source>Door %1</source>
        <translation>Tür %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A studio for authoring what players feel.</source>
        <translation>Ein Studio, um zu gestalten, was Spielende fühlen.</translation>
    </message>
    <message>
        <source>no display can be opened. The command line, frisson, needs none.</source>
        <translation>keine Anzeige lässt sich öffnen. Die Kommandozeile, frisson, braucht keine.</translation>
    </message>
    <message>
        <source>A level, a frame, sounds, a video, a study, traces or skin conductance to open.</source>
        <translation>Was geöffnet werden soll: Level, Vorgabe, Klänge, Video, Studie, Verläufe oder Hautleitwert.</translation>
    </message>
</context>
</TS>
