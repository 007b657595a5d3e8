<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>AnalysisDialog</name>
    <message>
        <source>Advanced Analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settle these before you look at the results: the p-values do not allow for trying several. The report says which were used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move ratings earlier by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth the skin&apos;s signal over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these time constants, and do not search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decay</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AnnotateWords</name>
    <message>
        <source>RankTrace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up and down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No ends and no numbers: only more, or less, than before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level between two labelled ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only marks each moment when it rises or falls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point in a square, best moved with a stick or the mouse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the point with the stick, the mouse or the arrow keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For more, turn right, scroll up or press Up. For less, go the other way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed differential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fleiss&apos;s kappa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cronbach&apos;s alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC agreement, single</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC agreement, average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC consistency, single</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC consistency, average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pearson&apos;s r</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spearman&apos;s rho</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rWG, uniform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rWG, triangular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, beyond what chance would give.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How close the values are, beyond chance. It allows for gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the mean trace can be relied on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(A,1): how far one rater&apos;s values can be relied on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(A,k): how far the values of the mean trace can be relied on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(C,1): as for one rater, but forgiving each their own level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICC(C,k): as for the mean, but forgiving each rater their own level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean correlation of two raters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean correlation of two raters&apos; ranks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A correlation that also asks for the same level and spread.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spread at each moment, against raters who pick any value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spread at each moment, against raters who lean to the middle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outlying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>death</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>locked door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>chase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>growl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>statue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failed the check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>resumed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no sound device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>participant left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed differential agreement: whether two raters go up, go down or stay together: 1 always, -1 never. Standing still counts too, so report its kappa.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>KeyHelp</name>
    <message>
        <source>Mouse and Keys</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MarkerDialog</name>
    <message>
        <source>Align by a Marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tag %1, at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its first value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>was the start of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tag is a press of the wristband&apos;s button. A baseline or a run starts with the participant&apos;s click on Start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ParticipantRows</name>
    <message>
        <source>Failed, r = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed, r = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped at step %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % flawed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chose to stop at step %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unusable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No usable signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has files, and has not begun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No headphones</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln stall(s)</source>
        <translation>
            <numerusform>%Ln stall</numerusform>
            <numerusform>%Ln stalls</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left at step %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online, at step %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RecoveryCopy</name>
    <message>
        <source>unsaved work is not being kept for recovery: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReviewScene</name>
    <message>
        <source>%1, raw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from 0 to 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, z-score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln trace</numerusform>
            <numerusform>%Ln traces</numerusform>
        </translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known curve, scaled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time in seconds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SensorView</name>
    <message>
        <source>No channel is chosen as skin conductance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart: %1 bpm, SDNN %2 ms, RMSSD %3 ms. Doubtful beats, marked red and left out: %4 of %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run of clear heart beats was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no unit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>engine</name>
    <message>
        <source>is not text in UTF-8, UTF-16 or Windows-1252</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: it is a folder or a device, not a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder cannot be created: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the field %1 stands twice in one object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not valid JSON: the text ends too soon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not valid JSON at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is nested more than %1 levels deep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be an object in { }</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must hold at least %1 entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a list in [ ]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2, not %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be text in quotation marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not a file of the format &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>was saved by a newer Frisson, in format version %1; this one reads up to version %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the value in column %1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sound system cannot start: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no sound device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sound device cannot be opened: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too few rooms: a frame needs at least %1, and this has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too many rooms: a frame holds at most %1, and this has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the tension %1 is outside the range 0 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too many values on one line: a frame is one row, one column, or room,tension rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a header stands among the values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>room %1 stands where room %2 should: number the rooms from 0 or 1, each once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may be a room and its tension, or one tension with a decimal comma: add the header &quot;room,tension&quot; or &quot;tension&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a search gives from 1 to %1 levels, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each side of the plot must be from 1 to %1 tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a plot of %1 by %2 tiles is too small for a frame of %3 rooms; %4x%5 fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is one of the level&apos;s own sounds, and is left as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no room on the path has a sound, so the walk is silent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the extension must be one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the picture cannot be drawn: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds more than the limit of %1 entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a number from 0 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must name a sound, or be null</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a second room has the id %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds %1 entries, where width times height is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no room has the id %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the room has no tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a tile, as [x, y]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the door is not in a wall between two rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot hold the sound %1, whose path is not UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another way to the objective is as short as the critical path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the tension rule takes multiples of %1 from 0 to %2, not %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no way leads from the start to the objective, so there is no walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must hold %1 numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>was fitted to other descriptors than this Frisson measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds samples that are not numbers, or are far beyond full scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read as a sound: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has a sample rate of %1 Hz, outside %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: a WAV file holds at most six hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>skipped %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names more than one sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a pair is two sound names: preferred,other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sound is compared with itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no pair of sounds that are in the folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: pairs skipped for naming an absent sound, such as %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a model is fitted to at most %1 sounds, and the folder has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read as a folder: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has a name that is not UTF-8; rename it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not one of the starter sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the classic engine takes a plot of at most %1 tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the start is also the objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read as a sound: it is damaged, or in an unknown format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is a database of another kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is of version %1, from a newer Frisson. This one reads up to version %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is held by another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read or written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no answer prefers one of its two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are too few answers (%1) to learn from some and test on others in %2 folds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the RBF kernel learns from at most %1 objects, and there are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its first column could be ids or a feature. Say which, or head it &quot;id&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds fewer than two objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has %1 cells, where the first row has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a second object has the id %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gives more than %1 pairs. Of ratings, compare only nearby rows, or set a margin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no two ratings, in its last column, that differ enough</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its first column could number the pairs, or start an order of three. Say which</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no object has the id %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object is compared with itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a pair is two ids: preferred,other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no column that is a feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no setting in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a number from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Echo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chorus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flanger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not one of the effects: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a chain has at most %1 effects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>would be silent with these effects, so nothing was saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is longer than 24 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>effects go together with their change of all %1 descriptors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a number from 0 up, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be an x and 16 hexadecimal digits, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>needs a header row with rater, dimension, sound_a, sound_b and answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: answers that will count once their sounds are in the library: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is silent, and no effect can change that</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the library has no answer by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no answer on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, treated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: a WAV file holds at most 4 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the answers fall into %2 groups that were never compared, so the order between groups is a guess</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 answers run in circles, so no order fits them all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no number, as all other ids are. Is it a row of totals?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is taken for a header, and the first id of each pair for the preferred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must end in .wav, as that is what is written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the library has another answer with this id, and keeps that</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the measurements of %1 make no sense</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is gone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gamepad is gone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This knob reports where it stands, and so stops at its ends. Set it to a relative mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and right could not be told apart. Try again, and turn only one way each time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not a video or a sound, or its recording was never finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>uses a codec that this machine cannot decode: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds neither picture nor sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is longer than the limit of 48 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is cut short or damaged at %1 s of %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The traces share fewer than three moments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An interval needs ten moments or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too little of the traces varies for an interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement needs two traces or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every trace moves the same way all the time, so chance alone agrees fully.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every value is the same, so there is nothing to agree on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs the raw values of a scale with two ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two ends of the scale are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean of the traces varies too little: they are flat, or cancel each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one trace is long enough: the others are cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs two whole traces that are not flat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go up as the tone gets higher, and down as it gets lower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go up as the picture gets brighter, and down as it gets darker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bright</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read to its end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: the ratings of a trace cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not a study: it holds no %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: its %1 is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: a trace has no stimulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds a study already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: it has no protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is missing, so its traces come without it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is this very folder, not a copy of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is another study, not a copy of this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is set up differently. Its data is taken, and its set-up is not</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no header, and its times could be seconds or milliseconds. Add the header time_s,value if they are seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the columns X and Y must follow Second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>repeated rows, which were dropped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mode %1 is not one of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>empty bins, which count as gaps: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no ratings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not a file of ratings from PAGAN, CARMA, DARMA, RankTrace or Frisson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds more than %1 events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no header with the columns time_s and event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no header with the columns time_s and value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large for a rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a time from 0 to 48 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are %1 cells where %2 are expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the column %1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 Hz a trace comes to more than %2 rows. Choose a lower rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That makes more than %1 pairs. Choose a shorter memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 Hz these traces come to more than %2 values. Choose a lower rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That makes more than %1 windows. Choose longer ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That makes more than %1 pairs of one trace. Choose a shorter memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not text, but a workbook or an archive. Save it as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those were two different controls. Turn the same one both times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rated in two copies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rated %2 in both copies. The trace that goes further counts, and the other is kept but left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is cut off inside its header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may have a thousands separator. Save the times without</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rows marked as left out, which were passed over: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the level has no rooms to export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the surprise runs from 0 to 1, not to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a level can have up to %1 keys and %2 side paths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a side path must leave from a room of the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the classic engine knows no locked rooms, keys or side paths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the locked rooms reach past a plot of %1 by %2 tiles; %3x%4 holds them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the path has doors for only %1 of the %2 keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the path has no room %1, so that side path leaves from room %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the side path from room %1 has space for only %2 of its %3 rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is locked with fewer than %2 tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is locked in several pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no path of %1 rooms was found on this plot; the nearest has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no path of %1 rooms was found while %2 must stay; the nearest has %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>what is locked in %1 keeps the curve %2 from the frame, where %3 is possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a path of %1 rooms does not pass every locked room, and leaves %2 aside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no way leads from the start to the objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a model can have up to %1 tiles of floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the model cannot be written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no playable house was found round the locked rooms on this plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the rule has no element called %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the level has no rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a door needs key %1, which is in no room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>key %1 cannot be fetched without passing its own door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a level can have at most %1 elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an element needs a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two elements are called %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the effect of %1 must be a multiple of %2 from -%3 to %3, not %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the video shows the run from above, as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no driver on this machine gives OpenGL 3.3 through EGL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the OpenGL driver refused the shaders: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenGL cannot draw a picture of %1 by %2 pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no way leads from the start to an objective in another room, so there is nothing to play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column %1 must be a whole number from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header must be %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ticks must be whole numbers that rise, from 1 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be deleted: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds a run that a person played. Choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be unpacked: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds a %1 of more than %2 MiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connection was closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port %1 cannot be used: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the server sends no values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the server has lost the wristband</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the server refuses: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the server has no wristband</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the server no longer has the wristband %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empatica E4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EmbracePlus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shimmer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sonancia&apos;s log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>spans more than %1 million samples, gaps included</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a Unix time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts no line of Sonancia&apos;s log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no EDA.csv</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds several recordings. Unpack it, and import them one by one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is another of the E4&apos;s sensors. Its skin conductance is in EDA.csv</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rows that repeat an earlier time were dropped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds fewer than two values of skin conductance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has values of about %1, which cannot be skin conductance in microsiemens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disturbed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too weak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No contact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal is good: its median is %1 µS, and %2 % of it is flawed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal is disturbed: %1 % of it is flat, out of range or jumps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor is not measuring skin: the signal stays at about %1 µS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tighten the band, and rest that arm on the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moisten the skin, climb some stairs, or try the other wrist, and then wait a few minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See that both electrodes lie firmly on bare skin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>several columns could be the skin conductance. Keep only one of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is no recording of skin conductance that Frisson knows. A table needs two columns, or a header such as time_s,sc_uS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number is far too large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more than %1 columns. Decimal commas need another delimiter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has times that count in ones, which could be seconds, milliseconds or rows. Name their column time_s or time_ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a row must be a tick and a time in UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It came from the replay server, and not from a person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None was recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run has lost its clock.csv, so the two cannot be aligned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recording covers the run. It has a gap or a cut there, or is not aligned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was left out in Review: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was broken off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was broken off, and played again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The participant ended it early.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its log is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not as long as the run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It never moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>made up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example with simulated participants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be played, as no way leads from its start to its objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no room sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 pairs, p %2 | %3 | %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each entry into a room opens a window. Two windows of one run make a pair if both signals differ enough between them. The correlation is the pairs in which both moved the same way, less the others, over all: from −1 to +1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>en</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wins less losses, as a share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher without</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both or neither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed differential agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ranked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>game only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Began (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline, µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>τ1, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>τ2, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frisson&apos;s version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants are simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resamples of the participants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time constants, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searched for each recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoothing of the skin&apos;s signal, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response window of the skin, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reactive window of the trace, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratings moved earlier by, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of the traces, Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room changes passed over within, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold of the trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold of the tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold of the driver, µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold of the tonic and global means, µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording of %1 moved by hand, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each compares one room with the next, over all runs. Tension is the level&apos;s rule along the route that was walked. What is not shown may still be there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every participant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whiter tiles were stood on for longer, and a cross marks each death.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean trace in each room of the path, with its 95 % interval over participants. A trace has no units, so each is stretched from the frame&apos;s lowest to its highest: compare shapes, not heights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, run %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each line runs from its own lowest to its own highest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order rests on the clear answers alone, and means little for a sound that has few. Import answers.csv in Sounds to learn a ranking from all of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of the sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (in varied order)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who took part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where they went</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces against the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated videos</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compared sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated: these participants are bots, and their answers, ratings and skin are made up. Nothing here is a finding about people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room of the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run has both signals, or they never change enough to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The opposite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few people to tell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace and tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skin and tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace and skin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neighbours (T-1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to two apart (T-2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continuous windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reactive windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skin conductance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driver mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driver integral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tonic mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did their ratings follow the tension?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did their skin follow the tension?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants: %1, of whom %2 finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs: %1, of which %2 with a trace and %3 with skin conductance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answers about sounds: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reached the statue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deaths a run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each one&apos;s run no. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has too few sounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it asks nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must come first, as nothing is stored before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no questions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no run comes before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its dimension has no name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How tense it makes you feel, from moment to moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tense</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First a practice, which does not count. Turn the knob, scroll, or press the arrow keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sit back, rest your arm, and breathe as usual. You need not do anything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the statue and touch it. You are unarmed, so keep away from whatever lives there.

Walk with W, A, S and D, look with the mouse, run with Shift, and open doors with E. Escape pauses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now watch what you have just played, and keep showing how you felt at each moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How uneasy, nervous or afraid you were at this moment of the game.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will hear pairs of sounds. Listen to both as often as you like, and answer by feel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a short rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the question %1 stands twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1, %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Practice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resting baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play a level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotate that run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranked sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Game sounds only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: the samples of a recording cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: a recording cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: a step was taken that nobody has</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1

What is recorded is kept under a random code, without your name, and may be published in that form. You may stop at any time without giving a reason, and have your data deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your gender</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Woman</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Man</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your age</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>18 to 24</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>25 to 34</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>35 to 44</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>45 to 54</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>55 or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do you like horror?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is my favourite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I like it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I do not mind it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I dislike it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do you make music or produce sound?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much do you play games?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rarely</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now and then</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Often</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Are you afraid at the thought of playing a horror game?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I do not care</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is your hearing impaired?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Have you had any caffeine today, as in coffee or an energy drink?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which hand do you write with?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Either</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will play a frightening game three times, with darkness, monsters, sudden sounds and flickering light, and rate a video of each run. A wristband measures how your skin sweats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will walk through the same house three times, for four minutes at most. After each time you will watch your run, and show how tense you were.

Tension is being unsure and on edge about what will happen. It is low when you are calm, and high when you are anxious or afraid.

Please put on the headphones, and keep the arm with the wristband as still as you can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will compare pairs of sounds, some of which are eerie or harsh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will be asked three things about each pair.

Valence is how pleasant a sound is. Tension is how much it puts you on edge. Arousal is how awake and stirred it makes you.

Please put on the headphones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That was all. Thank you for taking part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a study of how games feel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by chance %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no rate in hertz, which an E4 writes below its start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has a value every %1 s, and 1 to 4,096 a second are needed. If its times are not seconds, name their column time_ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal is too weak to use, as from dry skin: its median is %1 µS, and at least %2 is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is too little signal to judge: %1 s, and at least %2 are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a time needs its date and its zone, as in 2026-03-01T14:05:09.25Z or 2026-03-01 15:05:09+01:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p: binomial | people | corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (after: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (again in step %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No participant, run, trace or recording was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A window that reaches into a gap, a flaw or a cut is passed over too. Recordings that the researcher has cut: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What effects did</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis follows chapter 7 of Phil Lopes&apos;s thesis on Sonancia (2017), with the pairwise correlation of Yannakakis and Hallam (2011), the decomposition of Benedek and Kaernbach (2010), and the correction of Westfall and Young (1993).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every table lies beside this page as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Others, whose data was deleted: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch this video, and keep showing how it makes you feel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not used, as another of theirs has more usable values in each run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is no header in Solid Rally&apos;s columns, such as %1, %2 and %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these columns are missing: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>player %1 is in two clusters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>player %1 has %2 %3 twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the column %1 stands twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: arousal does not lie from 0 to 1, so each player&apos;s was scaled to that</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too few changes to learn from. From one window to the next, arousal changes by more than %1 in %2 pairs (%3 up, %4 down); it takes %5, and some each way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only one player has changes of arousal, so none can be held out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the race falls outside what the model has seen in %1 of %2 windows, so trust those less: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, cluster %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no cluster %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>your annotated races</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no race here has been annotated yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulated drivers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must hold %1 numbers, none further than %2 from 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the test drive stopped after %1 of its %2 seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the test drive did not get half way round the track, so there is too little to learn from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is a race, and not a drive on the test track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lap %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lap %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 km/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal of simulated drivers: falls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted arousal: falls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m a lap, on a road %2 m wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row must be step %1, with a pedal and a steering of -1, 0 or 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control point %1 is more than %2 m from the middle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the road bends too tightly by control point %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the road crosses or touches itself by control point %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must hold %1 control points, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be driven: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>can hold up to %1 pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not lead back to the start, or overlaps the track. Leave it out to have the shortest way found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must hold %1 to %2 numbers from 0 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How excited or stirred you felt, from moment to moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thrilled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these templates do not fit together into any map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crawlers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sentinels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Health</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ammunition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weapons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is no network whose links all lead from the inputs towards the outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(%1) cannot be used: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>can hold up to %1 rooms beside the start and the exit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>make no map: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pistol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeater</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter gun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sparks only, at arm&apos;s length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its rooms overlap or share a door, or it lacks one exit that is two rooms from the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the door in row %1, column %2 must lead out through one edge, with floor behind it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must have two doors, and no places for content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1, column %2 must be one of # . + and the letters %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must have two to four doors, and has %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its floor must hang together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a number of at most a billion, and not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overlaps the track, or leaves no way back to the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1 must be as long as the first, in plain letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no side may be longer than %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must have a list that is called rooms or corridors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is at fault: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must have %1 to %2 entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each side must be %1 to %2 cells long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level needs 1 to %1 each of red figures, blue figures and fireballs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each thing needs a cell of its own in the field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Happiness must be from 0 to 1, and a fireball&apos;s size from 1/16 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One cell must stay free for the player.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This level must last %1 to %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Avoiding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Competing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compromising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collaborating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Very sad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serious</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Happy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptive levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be played. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stands twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more entries than the level has fireballs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more than %1 entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few to say</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes two finished players in each condition, who differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No, the opposite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aimed for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More cooperation in adaptive levels?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the last three: %1 against random ones (95 %: %2). They may just be easier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did adaptive levels teach more?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain on the probe: %1 against random ones (95 %: %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far off are the predictions?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They begin with the second level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cooperation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>predicted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Showed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean cooperation, with its 95 % interval over players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The game follows Grappiolo, Cheong, Togelius, Khaled and Yannakakis (2011).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Campaigns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no campaign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring the fireballs to the red and the blue figures, and collect happy faces.

Click where you want to go, or walk with the arrow keys and stop there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play a campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptive or random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will play a friendly game about sharing, for about ten minutes. A child needs the consent of a parent or guardian as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a whole number of 0 or more, written without a point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds more than %1 values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more than %1 columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more than %1 lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: its %1 is longer than it says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds a run that cannot be read, and may be a person&apos;s. Choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a race has at most %1 steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clear evidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>names no video, as the other rows do. Is it a row of totals?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more than %1 traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>would be larger than the limit of %1 MiB. Take a level out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a time such as 2026-03-01T14:05:09Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are too few beds and pieces of music, so %1 of the %2 rooms got the longest of the other sounds, such as %3. These may not loop well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gives the wrong result for a known input on this machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>what came has the wrong SHA-256 checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the server does not answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the server answered with HTTP status %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connection broke off after %1 of %2 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HF_HUB_OFFLINE is set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be downloaded from %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: it has %1 bytes, and should have %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged: its SHA-256 checksum is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this Frisson lacks OpenVINO, which runs the models (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be loaded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>heard: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>named: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a score that was set makes no sense</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no folder of models was given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds are not recognised, and names count only by their words: %1. To add it, build Frisson with ./run, or install its package.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without %1, sounds are not recognised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without %1, names and searches count only by their words, not by their meaning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2. To get it, run &quot;frisson models fetch&quot;, or put the file there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not fit %1-wal, which another copy has left beside it. Move that away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in another encoding than Windows-1252, and the file is not all UTF-8. Save it as UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is marked as %1, but holds bytes of another encoding. Save it as UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is also an input, and is left as it is. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>belongs to a study or a library, and is left as it is. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has been edited, or is not an earlier output of Frisson&apos;s, and is left as it is. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the rule cannot reach the frame: room %1 asks for %2, and the nearest curve has %3. Tension starts at 0, and from room to room rises by at most %4 and falls by at most %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds an E4&apos;s temperatures in °C. Its skin conductance is in EDA.csv</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in volts, and only the amplifier&apos;s gain makes microsiemens of those. Export it in µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in no unit of skin conductance that Frisson knows, such as µS or kΩ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing says that the column %1 is skin conductance. If it is, name it sc_uS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing says that the column %1 is a time. If it is, name it time_s or time_ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the clock starts again here. Split the file at this line, and import each part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no sound file that can be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: answers about treated sounds, which count only where perceptual features are evaluated: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is cut short, so only its first part is heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged in places, which are skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more than %1 channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The participant failed an attention check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beside it is a 95 % interval over participants. Below it is what the same signal gives by chance: its own steps, moved to other times. That keeps a drift, and the growth of a feature with its window&apos;s length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean over levels not yet seen (%1). The best simple guess is off by %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By chance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same beyond chance (Fleiss&apos;s kappa)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each trace of a run is rescaled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from 0 to 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials that count, but were broken off and resumed: %1. Those that ran with no sound device: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation %1 (95 %: %2), and %3 by chance. Corrected for the three questions, p is %4. Pairs: %5, people: %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlations that pass the corrected test at 0.05: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. What was deleted may still be in the file, and is wiped when the study is next opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no header, and its first column is no time, as it goes up and down. A table needs the columns time_s and value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has several traces for one participant and session, which differ in the column %1. Put that into the column session</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the column %1 was taken for the session</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the column %1 was taken for the participant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>columns that were not read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raw values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>z-scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, sampled at %2 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, averaged at %2 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 s earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not the video of the rows above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the three p-values, report the last. Up to 0.05 its cell is shaded and marked *, and up to 0.01 **. The first is a binomial test against 0 (Lopes, 2017), which treats every pair as independent and so gives false positives. The second is a permutation test against chance, clustered by participant. The last corrects the second for multiple comparisons: the three questions at the top as one family, and all other cells as another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did ratings rise with skin conductance responses?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no picture that can be decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no run and no race</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged or cut short at byte %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has the same content as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. It was not added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EmotiBit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BIOPAC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the clock jumps at %1 s, where the recording was stopped and continued. Later times leave out the pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Its markers were left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header of BIOPAC&apos;s text export is incomplete here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the clock jumps to %1 s, where the sample rate gives %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the channel %1 was left out, as its minimum equals its maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>should hold %1 data records, and holds %2. Those were read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data record %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the channel %1 has no valid start or rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is a damaged Avro file: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is an Avro file, but not from an EmbracePlus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is an EmotiBit&apos;s raw file. Run EmotiBit&apos;s DataParser on it, and use the files that it writes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the clock jumps back by %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Sort the rows, or split the file at this line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The samples that overlap were dropped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no channel with values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is no recording that Frisson knows. A table needs rows of values below a header such as time_s,ECG (mV)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has times that could be seconds, milliseconds or rows. Name their column time_s or time_ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the column %1 holds text, and was left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is damaged or cut short at byte %1, and was read up to there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 after %2 s, and no clock offset explains it. The stream was left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its time stamps keep to no steady rate, so their jitter was not removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>removing its jitter moved samples by up to %1 s. Its rate varies, or samples were lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stream %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its clock was reset, and the clock offsets have corrected that. Resets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no clock offsets, so it may not be in step with the others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the channel %1 has a value every %2 s, and finding beats in it needs %3 a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no files of an E4, an EmbracePlus or an EmotiBit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds several recordings. Put each into a folder of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are no samples from %1 s to %2 s. They were lost, or the clock jumped. Gaps in all: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no channel %1. It has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>states no unit for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the large values of %1 were rounded to seven digits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no channel whose name or unit is that of skin conductance. It has %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %1 levels, which are too many to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants whose traces are left out, as none of them moves: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces that never move, but count here as their raters moved in other trials: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no column named file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more cells than the header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>names no file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lists no clips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more than %1 factors. Every column is one, except file, name and scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clip %1 has no level of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The factors make more than %1 conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design has an empty cell: no clip has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each participant is to rate %1 clips with %2, but the study has only %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a question has no text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the range of %1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs 2 to %2 points, with whole numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs two labels, or one for each point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs two labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no answers to choose from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Likert item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Very much</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the items of the scale %1 have different ranges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please answer this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please shorten this answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please give a number from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please choose among these answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study has no steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too little data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did it matter: %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference [95 %]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cohen&apos;s d [95 %]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrected p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean trace of each condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The effect size of each contrast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder comparisons has these figures in white, as PDF and SVG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These correlations are not tested against each other: that one cell is shaded and its neighbour is not shows no difference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its two dimensions have the same name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate one video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attention check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everyone rates the same video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They rate a clip that does not count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They follow a brightness or a pitch for 30 seconds, and are scored against the true curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate each clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One trial for each clip. Steps that you add below it and mark as part of the trial are repeated with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no clips yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an earlier step rates the clips on the same dimension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four-way question, on pairs that are dealt so that every sound is heard equally often.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are never told which sounds they get. The view and the brightness are those of Play Settings in Levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They rate the video of their last run. The report compares the first trace of a run with its tension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its levels one after another. If it adapts, each frame follows the log of the run before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is stored of anyone who declines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A page to read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Likert items with the same points and labels are shown together, as a grid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They can go on once the time has passed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wristband&apos;s signal is shown before it and judged during it, and a poor one can be mended and tried again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten levels, with a fixed probe before and after. They are never told which levels they get. For another goal or your own levels, save a design in Sharing and choose it here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not a kind of step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not a set of named texts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That does not belong to this step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every box must be ticked to take part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step is not over yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some participants share a number, and so had the same group and the same order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will watch some videos, and show how they make you feel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will watch some videos. While each one plays, keep showing how you feel, and answer every change as soon as you notice it. There are no right or wrong answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 conditions can be compared, and %2 is one more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The condition %1 has no data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comparison needs data in two conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The condition %1 has no traces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The condition %1 has no values of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 have too few participants for a test. It needs two in both, or three in all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not tested between %2 and %3, as the difference is the same for every participant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clips that were rated in only one of %1 and %2: %3 of %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1 to %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratings were higher in %1 than in %2 in a cluster %3 (mass = %4, %5).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With one clip, this does not generalise to other clips.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With one clip in each condition, this does not generalise to other clips.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of %1 participants, %2 were in both conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition varied within participants (N = %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition varied between participants (n = %1 and %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of %1 clips, %2 appeared in both conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each participant rated clips of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each of %1 clips appeared in both conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The conditions had different clips (%1 and %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions were compared by paired t-tests on the participants&apos; means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions were compared by Welch&apos;s t-tests on the participants&apos; means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions were compared by t-tests for partially overlapping samples (Derrick et al., 2017) on the participants&apos; means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions were compared by Student&apos;s t-tests on the participants&apos; means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each pair of conditions was compared by a linear mixed model, fitted by REML, with random intercepts for participants, for clips, and for their interactions with condition and with each other where the design could separate them. Degrees of freedom were Satterthwaite&apos;s, and at most the number of participants or clips minus two where those were nested in condition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces were sampled at %1 Hz and summarised by their mean, peak, amplitude (range), least-squares slope per minute and changes per minute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All traces of a participant were first scaled together from 0 to 1, which keeps differences in level between conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They were not normalised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time courses were compared by a cluster-based permutation test (Maris &amp; Oostenveld, 2007), in which adjacent samples with a two-sided p &lt; 0.05 formed a cluster whose mass was the sum of their t-values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All %1 permutations were enumerated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test used %1 random permutations (seed %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both participants and clips were permuted, and their variances were added as in min F′ (Clark, 1973).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants were the unit of permutation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each clip&apos;s mean trace was subtracted first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cluster p-values were Bonferroni-corrected for the pairs of conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of rating changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 [%2, %3]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes. %1 was higher in %2 than in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a time. Ratings were higher in %1 than in %2 %3, but no overall measure differed clearly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unclear. %1 was higher in %2 than in %3 for these clips, but it takes more clips to tell the condition from the choice of clips.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clear difference was found. The intervals show how large one could still be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be tested yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be tested between %2 (M = %3) and %4 (M = %5).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>difference = %1, t(%2) = %3, %4, corrected %5, d = %6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 did not differ significantly between %2 (M = %3) and %4 (M = %5), %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was higher in %2 (M = %3) than in %4 (M = %5), %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was lower in %2 (M = %3) than in %4 (M = %5), %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There were too few participants or clips to show when %1 and %2 differed (at best %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time courses of %1 and %2 had no significant cluster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The following holds for these clips only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect sizes are Cohen&apos;s d, standardised by the pooled standard deviation of trials, and brackets give 95 % confidence intervals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The p-values of the %1 contrasts were corrected by Holm&apos;s method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis was run in Frisson %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not tested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>d [95 % CI]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” minus “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect size (Cohen&apos;s d)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time in clip (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1 with 95 % interval, scaled by participant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1 with 95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 &gt; %2, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 &gt; %2 for these clips only, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 were not compared over time. That needs two participants in both, or two in each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants whose traces were left out, as a scale of their own cannot be compared from one condition alone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces that were left out, as they have fewer than two samples: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every trace runs from 0 to 1. If each was normalised by itself, differences in level are lost, so compare the raw ratings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The traces were compared as rated, because scaling each participant would erase a difference between groups. A bounded scale suits this design better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>traces with no condition, which were left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lab Streaming Layer needs the library liblsl. Install it from your system&apos;s packages or with “conda install -c conda-forge liblsl=1.16”. If it is not in a system folder, set FRISSON_LIBLSL to its liblsl.so, and start Frisson again. (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2 channels, and 1 to %3 can be recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stream “%1” cannot be opened. No network port is free for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds more than the limit of %1 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has the same content as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is in the study already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People must not be mixed with this study&apos;s made-up participants. Make a new study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lab Streaming Layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its clock jumps back by %1 s. Give each session a file of its own, in order of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its clock jumps ahead by over 48 hours. If its times are not seconds, name their column time_ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more than the limit of %1 events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no events with a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a log needs a time and an event, as in time_s,event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no time such as 2026-03-01 14:05:09.25 or 1:02:03.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a whole JSON object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lines that start with no time were skipped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of the two clocks jumps by %1 s between two markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>their markers fit together in several ways</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>several channels could be the skin conductance: %1. Choose one in Sensors, or with --channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the channel %1 has no unit, so it could be in µS, kΩ or volts. State it in Sensors, or with --channel and --unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skin conductance, µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skin responses a minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMSSD, ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>physiology</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear heart beats cover less than half of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recording covers it, or none is aligned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You chose this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was deleted from this study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name has no participant&apos;s number or code, and its time is nobody&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name has no participant&apos;s number or code, and it has no date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its time fits several participants: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name fits several participants: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several participants have the number %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By its name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the files beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By its time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be aligned with %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shares too few markers with the aligned files to be sure. Align it by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By %1 markers, within %2 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By its date, to the second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By its clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not aligned: its markers contradict another file&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not aligned: it has no date, and no markers that fit another file&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not aligned: the screen recording has no date, and no markers that fit it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies %2 from the screen recording. A clock or a time zone may be wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds after the event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change [95 %]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline, bpm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline RMSSD, ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Around events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate their own recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They watch a screen recording of their own play, from any game. Add the recordings in Own game.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no. %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an earlier step rates the same recording on the same dimension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now watch the recording of your play, and keep showing how you felt at each moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has been rated, so it can only be deleted with all the participant&apos;s data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your screen is recorded while you play, with what happens in the game and with the signals of any sensors that you wear. You will then watch the recording, and show how you felt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A change is the mean from 1 to 6 s after an event, less the mean of the 2 s before it. Each participant&apos;s events are averaged first. The intervals are over participants, and are not corrected for multiple comparisons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A step was added to the protocol, which rates each participant&apos;s recording no. %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is no video, log or sensor&apos;s file that can be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data of no. %1 was deleted from this study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The markers of %1 fit several screen recordings, so they were not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has no date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot listen on %1, port %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only this computer can reach it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone who has the link and can reach this computer can open it. It is not encrypted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it needs the lab, and cannot run in a browser.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has several sound tracks. Rehearse the study in the studio, and choose one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be opened to a link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the library has no two sounds to ask about</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>your walls make a path of %1 rooms, so the curve of %2 is stretched over it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Way %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a house has from 1 to %1 storeys above ground, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a brief can wish for at most %1 rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to keep the walls, the map needs a way from its start to its objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the classic engine knows no storeys, wishes or events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no level called %1. Its levels are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no layer called %1. Its layers are %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no piece of its floor has the %1 tiles of a room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map has no floor. Say which layer or which tiles are the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map has more than %1 rooms or %2 doors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map marks no start, so a room at one end was chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map marks no objective, so the furthest room was chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>doors that join no two rooms are left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stairs that do not lie between two rooms, one above the other, are left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>objects that are in no room are left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>locks with no key of their name are left open: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of the project&apos;s %1 levels, this is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole world</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the project has no levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the level&apos;s file %1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the tileset %1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, tile %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map has no floor in its layer &quot;Floor&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map does not hold its tension rule, and the usual rule gives other tensions than those in it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its tiles are not valid base64</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its %1 data is damaged, or holds more than its %2 tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compression %1 is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not the number of a tile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the encoding %1 is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds %1 tiles, where width times height is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map spans %1 by %2 tiles, and a level has at most %3 a side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map has %1 storeys, and a level has at most %2 and a cellar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its storeys have more than %1 tiles together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its layers have more than %1 tiles together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more than %1 objects and kinds of tile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has more than %1 layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MiB with the files that it refers to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not valid XML: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds %1, where Tiled&apos;s %2 is expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a number, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>layer %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unnamed objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map&apos;s orientation is %1, and only an orthogonal map can be imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map is infinite and has no tiles, so it has no floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the map is infinite, and its tiles span %1 by %2, where a level has at most %3 a side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the tileset of tile %1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the template %1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stairs up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stairs down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no house with these storeys and this path was found on this plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the path has %1 rooms, so %2 goes off the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two wishes are for the same room, so %1 goes off the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 asks for an event (%2) that only the horror palette has</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the start, so it cannot be behind a locked door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>key %1 cannot lie in both %2 and %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>key %1 in %2 lies behind its own door, at %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds key %2, and cannot be entered without it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are %3 storeys apart, and the path climbs one storey from room to room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the curve has no two free rooms to fetch key %1 from %2 before its door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the curve, the storeys and the rooms off the path need %1 rooms, and the house may have only %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is locked as another room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not have the size that you wished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not on the storey that you wished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not hold key %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no door for key %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>room %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>room %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a room off the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the room off the path (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the house has no place for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lacks its event (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no house of at most %1 rooms was found; the nearest has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the house lacks a storey (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has fewer than %2 tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not one piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stairs up from %1 block a way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foyer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anteroom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dining room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ballroom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kitchen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pantry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chapel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bedroom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nursery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cellar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wine cellar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crypt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>room %1 (id %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a kind of room needs a name of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two kinds of room are called %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot hold the picture %1, whose path is not UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must hold the ground floor, which has the number 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the storeys must be in order, lowest first, with none left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the room with id %1 is on two storeys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a tile, as [x, y, storey]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stairs do not join two rooms on neighbouring storeys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stairs do not line up, or do not lie within their two rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper floor %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sanctuary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whisper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps overhead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failing light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slamming door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vanishing figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stinger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be the id of a room that the player can reach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no way leads from the start to that room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stingers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frisson&apos;s mix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: a stem holds at most three hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room is locked, so it keeps its sounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room has no bed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level has only beds until its sounds are chosen again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details need at least two short one-shots among the chosen sounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No one-shots suit the room and its tension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the chosen sounds is a loop of something that stands in a room, such as a clock or a fire.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No source suits the room, or a neighbour has one already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the chosen sounds is a stinger or a tense one-shot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stingers are kept for the strongest events, in one room of four at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds are given to rooms at random.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by tension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by arousal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room&apos;s tension is %1, and this sound ranks %2 of %3 in its layer by valence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It plays when the player takes the key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It plays when a monster sees the player.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It plays on the event %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It plays when the player enters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is heard from behind a wall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only this part of the long recording loops, and the score is that of the part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You chose this sound, so it stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was chosen earlier, from other sounds than the present ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It suits such a room: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a layer of a room holds at most %1 sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must not end before it starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is too long for an impulse response, which has at most %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is silent, and so is no impulse response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no closing quotation mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Varispeed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a chain may make a sound at most %1 times longer or shorter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a convolution needs an impulse response, as in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no effect. Put a file with spaces in quotes, as in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a preset needs a name of one line, and of at most %1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a preset needs at least one effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ghost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reverb comes before the sound. For voices and knocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns a hit into a rise that ends at its peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An octave down, and growling. For animals and breath.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A deep, doubled voice that keeps its pace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Abyss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two octaves down in a vast space. Makes small things huge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws a short sound out into a drone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shriek</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher and harsher. For stingers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Behind the wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Muffled, as if from the next room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A long, dark reverb between stone walls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken radio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thin, overdriven and drifting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warped tape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slow and out of tune. For music boxes and songs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the name of a built-in preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not one of your own presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is too long: a reverse that follows another effect takes at most %1 s at this sample rate. Cut a shorter region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is the original, which is never changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ends before %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no sound between %1 and %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is a sound of the library, which a copy must not replace. Choose another folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds another collection, with %1. Choose another folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no sound to collect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is missing, or is not the sound that was collected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no category, so its copy keeps its name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot take tags in its own format, so its copy is a WAV file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a region needs a name, and an end after its start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not in the library. Add it before naming a region of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has this region already, as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be an x and 16 hexadecimal digits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be the name of a file in the same folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is listed twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has appeared since the work began, and is left as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read as a set of HRTFs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Sounds are placed left and right only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>water</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>knocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>footsteps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>metal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>glass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pipes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>electricity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>toys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>vermin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>voices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>creatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the world outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in Godot, enable Frisson under Project Settings &gt; Plugins, and then reimport %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not version 1 of a recorded run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time goes back, or is over 12 hours from the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>most of this run lies outside the rooms. Open the level that was played first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time must be in seconds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>files</name>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Videos and sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folders (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another name or folder.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::AdvancedDialog</name>
    <message>
        <source>Quality: whole houses, exact path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &amp;monster adds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &amp;room without one takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &amp;light takes a further</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Engine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The classic search often finds a shorter path than the curve asks for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be built: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a &amp;plot of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classic: a genetic algorithm (Lopes, 2017)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::AlignmentPanel</name>
    <message>
        <source>This cannot be played</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it where its own date says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match its markers to those of the other files, and to flashes in the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This frame shows…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which event is on screen. A second one, far from the first, also sets the drift.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It begins with the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time in the video at which the file begins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ppm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much faster the video&apos;s clock runs, in parts per million. 100 is 0.36 s in an hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begins at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No screen recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This participant has none yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (not aligned)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 into %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no marker to choose. Move the file by the time at which it begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align by This Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the first frame that shows</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::AnnotateWorkspace</name>
    <message>
        <source>&amp;New Study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a Study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knob</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Annotate a Video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recent Studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Traces or Events…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export All Tables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working on the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no study, no videos and no traces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first of these is open. To rate several in a row, make a study of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space, or the knob&apos;s button</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel, arrows, A and Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More or less</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the knob round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag over the trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the level of a bounded scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the plot in Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, drag, Left, Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seek, by a tenth of a second with Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go from marker to marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel, + and -</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom, or pan with Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Participants and Results</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ArousalPage</name>
    <message>
        <source>Pick Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the arousal of a lap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal R&amp;ises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal &amp;Falls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal Rises, Falls and Rise&amp;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise, fall, rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the selected piece this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Pie&amp;ce</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A straight after the selected piece, or after the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move the Piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That cannot be done: the track would run into itself, or leave no way back to the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A track can have up to %1 pieces of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go-Explore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random, as a baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces that it places</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks that it tries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shortest way of straights and curves then closes each track. Its walls are drawn dimmer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over three laps of %3, arousal is predicted to go your way %1 of the time, and the model is %2 sure.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::BatchTreater</name>
    <message>
        <source>The sounds were not treated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for the Treated Copies</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln treated sound(s) in %1.</source>
        <translation>
            <numerusform>Saved %Ln treated sound in %1.</numerusform>
            <numerusform>Saved %Ln treated sounds in %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::BrowsePage</name>
    <message>
        <source>Co&amp;llections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;More Like This</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More like this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tenser Than This</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tenser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tenser than this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Calmer Than This</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calmer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calmer than this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Favourite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Ta&amp;gs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sort By</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s).</source>
        <translation>
            <numerusform>%Ln sound.</numerusform>
            <numerusform>%Ln sounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln sound(s).</source>
        <translation>
            <numerusform>%L1 of %Ln sound.</numerusform>
            <numerusform>%L1 of %Ln sounds.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 The scores are a first guess until you give some answers under Teach.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be read</source>
        <translation>
            <numerusform>%Ln file cannot be read</numerusform>
            <numerusform>%Ln files cannot be read</numerusform>
        </translation>
    </message>
    <message>
        <source>You have no favourites yet. Click the star beside a sound to make it one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sound passes these filters. Press Esc to clear them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other sound is like that. Ask for less, or press Esc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The filters under Browse let %Ln sound(s) pass. To give the manors all, cancel and clear them.
A name for this collection:</source>
        <translation>
            <numerusform>The filters under Browse let %Ln sound pass. To give the manors all, cancel and clear them.
A name for this collection:</numerusform>
            <numerusform>The filters under Browse let %Ln sounds pass. To give the manors all, cancel and clear them.
A name for this collection:</numerusform>
        </translation>
    </message>
    <message>
        <source>C&amp;orrect the Scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More Like a F&amp;ile…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Sounds Like This File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sound fits that. Try other words, or press Esc to clear the filters.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignDocument</name>
    <message>
        <source>Untitled campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last night</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignPlayer</name>
    <message>
        <source>a run that is ended early does not count, so the same level comes next.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::CampaignWorkspace</name>
    <message>
        <source>Back to &amp;Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The campaign&apos;s arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape the Arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frisson campaigns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels and &amp;glTF Models…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels and &amp;Tiled Maps…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels and &amp;Pictures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working on the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a Folder for the Levels</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ChannelChooser</name>
    <message>
        <source>ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ChaptersPanel</name>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adapt to the player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The campaign&apos;s levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step towards the arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Furthest from the arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each frame then starts from the tension of the last run, and goes a step towards the arc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Adaptation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename the Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add the Level Open in Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Level &amp;Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a Copy in Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace by the Level Open in Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level was not replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No level was added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A campaign has at most %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the Level</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::Classroom</name>
    <message>
        <source>the class&apos;s design is not used, and changes to it are not saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the design is not being saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is one called “%1” already.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ClipsPanel</name>
    <message>
        <source>The study&apos;s clips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clips of each condition for one participant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Videos, sounds, or a table that lists them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Clips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the clip up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the clip down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take out of the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within participants: each gets every level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between participants: each gets one level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Factor…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What varies between the clips, such as music</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename a Clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (within)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (between)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give clips the same scene if they show the same footage in different conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop videos or sounds here, a folder with a subfolder for each condition, or a table with a column named file.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::CollectCommand</name>
    <message>
        <source>Nothing was collected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Collected %Ln sound(s) in %1.</source>
        <translation>
            <numerusform>Collected %Ln sound in %1.</numerusform>
            <numerusform>Collected %Ln sounds in %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::CollectDialog</name>
    <message>
        <source>Name the copies by the &amp;Universal Category System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shortlist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that the list shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes a folder of copies with their tags, scores and answers. A colleague who adds it to their library gets all of that. Your files are not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s).</source>
        <translation>
            <numerusform>%Ln sound.</numerusform>
            <numerusform>%Ln sounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) by %1.</source>
        <translation>
            <numerusform>%Ln answer by %1.</numerusform>
            <numerusform>%Ln answers by %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ColumnMenu</name>
    <message>
        <source>&amp;Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As Many as &amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ComparisonPanel</name>
    <message>
        <source>Conditions compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean trace of each condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The effect size of each contrast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the results and methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures, results and methods</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::CopiesDialog</name>
    <message>
        <source>Your initials or company</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project or library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Copies</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Copies of %Ln sound(s), with the same samples and metadata. The originals are not changed.</source>
        <translation>
            <numerusform>Copies of %Ln sound, with the same samples and metadata. The originals are not changed.</numerusform>
            <numerusform>Copies of %Ln sounds, with the same samples and metadata. The originals are not changed.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write into each copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sco&amp;res</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Guess a missing category from the label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert other formats to &amp;WAV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name by the &amp;Universal Category System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cre&amp;ator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Folder…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::CopyCommands</name>
    <message>
        <source>&amp;Description and Category…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sa&amp;ve Copies…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;how in Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not every copy was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Copies</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln sound(s) in %1.</source>
        <translation>
            <numerusform>Saved %Ln sound in %1.</numerusform>
            <numerusform>Saved %Ln sounds in %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::CorpusBar</name>
    <message numerus="yes">
        <source>Learnt from %n change(s) in one race, so there is no other to test it on.</source>
        <translation>
            <numerusform>Learnt from %n change in one race, so there is no other to test it on.</numerusform>
            <numerusform>Learnt from %n changes in one race, so there is no other to test it on.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Learnt from %n change(s) of arousal. On players held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</source>
        <translation>
            <numerusform>Learnt from %n change of arousal. On players held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</numerusform>
            <numerusform>Learnt from %n changes of arousal. On players held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Open a &amp;Corpus…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a corpus…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of races and arousal, in Solid Rally&apos;s columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Corpus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated drivers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your annotated races</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These drivers are simulated, and their arousal is made up. For real players, open a corpus in Solid Rally&apos;s columns, or race a few times and annotate each race.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the players stay as they were. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your races so far hold %1 of the %2 clear changes of arousal that it takes. Race and annotate a few more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Learnt from %n change(s) of arousal. On races held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</source>
        <translation>
            <numerusform>Learnt from %n change of arousal. On races held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</numerusform>
            <numerusform>Learnt from %n changes of arousal. On races held out it gets the direction right %1 of the time; always guessing the commoner gets %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::CorrectionCommands</name>
    <message>
        <source>These Are &amp;Calm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These Are &amp;Tense</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These Are S&amp;leepy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These Are St&amp;irring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These Are &amp;Unpleasant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These Are &amp;Pleasant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Set a Score…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put in &amp;Order…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove Corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set a Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>For %Ln sound(s). 0 is neutral, 2 very high and -2 very low. Similar sounds follow.</source>
        <translation>
            <numerusform>For %Ln sound. 0 is neutral, 2 very high and -2 very low. Similar sounds follow.</numerusform>
            <numerusform>For %Ln sounds. 0 is neutral, 2 very high and -2 very low. Similar sounds follow.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Dimension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select from 2 to %1 sounds to put in order, with Ctrl or Shift held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct Scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct Role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::DescribeDialog</name>
    <message>
        <source>Description and Category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This id is not in Frisson&apos;s short list. It is written as you typed it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a word to find an id of the Universal Category System, or any id, such as DOORWood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>For %Ln sound(s). The library keeps these and writes them into copies. An empty field leaves what the file says.</source>
        <translation>
            <numerusform>For %Ln sound. The library keeps these and writes them into copies. An empty field leaves what the file says.</numerusform>
            <numerusform>For %Ln sounds. The library keeps these and writes them into copies. An empty field leaves what the file says.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Category</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::DetailsPanel</name>
    <message numerus="yes">
        <source>%1, %n channel(s)</source>
        <translation>
            <numerusform>%1, %n channel</numerusform>
            <numerusform>%1, %n channels</numerusform>
        </translation>
    </message>
    <message>
        <source>No sound chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a sound, or go through the list with the arrow keys. Drag one into another program, or by way of Levels onto a room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s)</source>
        <translation>
            <numerusform>%Ln sound</numerusform>
            <numerusform>%Ln sounds</numerusform>
        </translation>
    </message>
    <message>
        <source>What is known of the sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tags, with commas between</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your label counts in place of what was heard. Empty it to go back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::DocumentFiles</name>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::DriverPage</name>
    <message>
        <source>&amp;Pin the Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suggestions then keep this point where it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unpin All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a point, or double-click to pin it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The speed that this driver should average. A lower one gives harder tracks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wanted pace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>harder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>easier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks for this driver come as soon as the model is ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This driver averages %1 at most, so these are the easiest tracks that were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No track slows this driver to less than %1, so these are the hardest that were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This driver got stuck on every track that was tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 with %n sharp turn(s).</source>
        <translation>
            <numerusform>%1 with %n sharp turn.</numerusform>
            <numerusform>%1 with %n sharp turns.</numerusform>
        </translation>
    </message>
    <message>
        <source>Winding circuits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straightforward: from a rounded rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random walk: from a battered rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radial: points move in and out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> km/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As much as can be had</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How tracks start and change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variation in pace round the lap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generations of 100 tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the model with other learners</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::DriverPanel</name>
    <message>
        <source>Frisson drivers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who drives?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A simulated fast driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A simulated careful driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The general driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the models fare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive the &amp;Test Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive the test track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>75 seconds, from which a model of you is evolved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a &amp;Driver…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save the Driver&apos;s Model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who drives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped early, with the best model so far. Choose the driver again to finish it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The driver was not opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolving a model that drives like this. Its ghost is the yellow car.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no model was made of that drive. It takes all 75 seconds, and half a lap at least.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolved model (yellow)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline: backpropagation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline: nearest neighbour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test drive (green)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the waypoints, its speed is %1 off and its line %2 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In 75 seconds on the test track: the mean of five drives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks that it has never seen, and gets round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Driver&apos;s Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The driver was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finishes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the last 25 seconds, which it never saw, the model&apos;s time is %1 off. Guessing a constant speed is %2 off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ready-made driver. Drive the test track to have tracks made for you.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::EffectsPage</name>
    <message>
        <source>Change Effects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear it plain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch between the plain and the treated sound as it plays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge it blind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer a question on the plain and the treated sound, and so teach the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a new file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trying effects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effects on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a sound under Browse first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected change, at the same loudness:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be made as loud as before. Expected change:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a New File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WAV sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1, and added it to the library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That preset cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an Impulse Response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impulse responses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That file cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>treated</source>
        <comment>ends the name of a file</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treat with a Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treat the selection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a copy with these effects of each sound that is selected under Browse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treating the sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the file to drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not changed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ElementsDialog</name>
    <message>
        <source>&amp;Add an Element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your Own Elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A trap, a medicine chest, a view: whatever a room can hold beside a monster and a light. Its effect is added to the room&apos;s tension, and suggestions use it to follow your curve more finely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Icon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A multiple of 0.05. Below 0, it calms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stands in the room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it does in the game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What sets it off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::FilterBar</name>
    <message>
        <source>&amp;Clear Filters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in every way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing else</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Like it, and</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe a sound, or search names and tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds that have every word come first, and then those that mean or sound the same.
Put &quot;two words&quot; in quotes, a minus before a -word to leave it out, and OR between alternatives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::FindingsPanel</name>
    <message>
        <source>Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the chosen traces out of all figures, or take them back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Out All &amp;Flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Traces…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation with the mean of the others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation with the known curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln trace</numerusform>
            <numerusform>%Ln traces</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moment(s)</source>
        <translation>
            <numerusform>%Ln moment</numerusform>
            <numerusform>%Ln moments</numerusform>
        </translation>
    </message>
    <message>
        <source>left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Session %2
Watched up to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median r with the curve: %1, of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undefined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Take Back In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leave Out…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reason, for the record:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take Back In</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln trace(s)?</source>
        <translation>
            <numerusform>Delete %Ln trace?</numerusform>
            <numerusform>Delete %Ln traces?</numerusform>
        </translation>
    </message>
    <message>
        <source>This cannot be undone. A file that they were imported from is not touched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r, others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r, curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also those flagged for disagreeing, which makes the others seem to agree more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s) left out (%1). Undo takes that back.</source>
        <translation>
            <numerusform>%Ln trace left out (%1). Undo takes that back.</numerusform>
            <numerusform>%Ln traces left out (%1). Undo takes that back.</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a measure to see what it says. The intervals are for other raters and other footage like these.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SDA (by chance %1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::FolderPane</name>
    <message>
        <source>Folder T&amp;ree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show or hide the folder tree</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::FoldersDialog</name>
    <message>
        <source>Folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folders in the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove from the Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file is deleted. Answers and tags come back if the sounds do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1  (%Ln sound(s))</source>
        <translation>
            <numerusform>%1  (%Ln sound)</numerusform>
            <numerusform>%1  (%Ln sounds)</numerusform>
        </translation>
    </message>
    <message>
        <source>None.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::FramePanel</name>
    <message>
        <source>Stretch Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Invent a Frame…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invent…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolve a curve for a kind of story</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a room after the selected one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the selected room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stretch the curve over this many rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Wish for This Room…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The H&amp;ouse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>House…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storeys, the number of rooms, and rooms off the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horror Pal&amp;ette</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build dread from whispers, failing lights and other events. Without it, only monsters raise the tension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Wish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change House</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Palette</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The palette cannot be added.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::GameWindow</name>
    <message>
        <source>Paused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F11 for the whole screen</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::GrowthBar</name>
    <message>
        <source>Lean to my picks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From close to mine to surprise me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of your manor the suggestions keep. Locked rooms always stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offer more manors with the traits of those that you have taken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close to mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surprise me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep my walls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only place the monsters, lights and events anew</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::HouseDialog</name>
    <message>
        <source>and a &amp;cellar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at &amp;most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The House</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storeys above ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most rooms that the whole house may have</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms off the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Kinds of Room…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any room</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportDialog</name>
    <message>
        <source>&amp;Everything that is not a wall is floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gap in a wall, or a corridor, of up to this many tiles parts two rooms. With 0, only doors do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widest &amp;gap that is a doorway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is what</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a row to see where it is on the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n room</numerusform>
            <numerusform>%n rooms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s)</source>
        <translation>
            <numerusform>%n door</numerusform>
            <numerusform>%n doors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n monster(s)</source>
        <translation>
            <numerusform>%n monster</numerusform>
            <numerusform>%n monsters</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n light(s)</source>
        <translation>
            <numerusform>%n light</numerusform>
            <numerusform>%n lights</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No level</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportPreview</name>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ImportRoles</name>
    <message>
        <source>Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::InventDialog</name>
    <message>
        <source>alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>or</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invent a Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alone, and, or</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A&amp;nother</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use This Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &amp;story with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::KindsDialog</name>
    <message>
        <source>A house may have se&amp;veral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kinds of Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each kind is usually like. Suggestions lean this way, and your kinds are saved with the level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;hape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;torey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;inish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Furniture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Kind of Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::KnobPage</name>
    <message>
        <source>Last signal: a turn of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last signal: channel %1, controller %2, value %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last signal: axis %1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last signal: the button, which starts and pauses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two&apos;s complement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an offset of 64</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sign and magnitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a controller for each way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learnt: it counts backwards, so it is reversed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learnt: right is more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 It uses %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands that give the permission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug in a Griffin PowerMate, a Surface Dial, a Contour Shuttle, a volume knob, a MIDI controller or a gamepad, and it appears here. The wheel, the keys and the knob on screen always work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn it left, then let it rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the wheel, the keys and the knob on screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (needs a permission)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chosen device (unplugged)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may not read %1, which is the %2. Run this in a terminal to add a udev rule, and then plug it in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn the %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll here, or drag the knob round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MIDI encoders differ. Let Frisson learn this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learn how it turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop learning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now turn it right, then let it rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an offset of 16</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryForm</name>
    <message>
        <source>Learn from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library&apos;s answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds and a file of pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects and pairs (pyPLT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects with ratings (pyPLT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Object ids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair ids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two ratings make a pair if they differ by more than this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many rows apart two ratings may be</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>14 perceptual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>384 of INTERSPEECH 2009</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their 288 of MFCC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All four</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden neurons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequential forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequential backward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each way in turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds or objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the files to learn from first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default for the learner</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryPage</name>
    <message>
        <source>Experiment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The experiment was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose what to learn from, and press Run.

Each learner is tested on answers that it has not seen. It starts from nothing, without the stock model, and features are scaled and selected inside each fold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the figures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the order…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Global Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes on the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running… Selecting among hundreds of features can take many minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>experiment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LaboratoryRun</name>
    <message>
        <source>Gaussian process</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear RankSVM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RBF RankSVM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neural network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no answer on this dimension that prefers one sound. Give some under Teach.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, sounds held out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, objects held out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, pairs held out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, fitted to the same answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answers: %1, and %2 ties left out. Objects: %3. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The baseline always takes the side that won more often.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pairs do not record sides, so the baseline is chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no answers on %1 to compare with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the feature %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p &lt; %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kendall&apos;s tau of the global order with %1: %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Features chosen, and in how many folds: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Features removed, and in how many folds: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LanguageChoice</name>
    <message>
        <source>Of the buttons that they see, and of the texts that Frisson supplied. Your own texts stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the studio</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayerCommands</name>
    <message>
        <source>Change Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Trigger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Rate of Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Reverb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tension %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin a Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayerInspector</name>
    <message>
        <source>Tiles east of the room&apos;s corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tiles south of the room&apos;s corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Swap for a Similar Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hear It Alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this sound when sounds are placed again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap for a similar sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of the bed loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What sets the stinger off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No bed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a sound, or drop one from Sounds on a room of the map.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LayersPanel</name>
    <message>
        <source>Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A timeline of the walk along the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every sound of one room, and its reverb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room whose sounds are edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a sound to this room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide the layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LearningDialog</name>
    <message>
        <source>Cannot tell: no run met it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too little to test it on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its lead is %1 to %2 points, at 95 %. Guessing gets half.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Better: recommended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not shown to be better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule&apos;s numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use the Fitted Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Predict Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learn from Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own annotated runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Fitted Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the numbers that can be told, rounded to 0.05</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bots play each suggestion, and the nearest neighbours say what would be felt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tension rule, fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is either model better than the rule that you have?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing the runs again…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are of simulated participants, not people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n could not be read: %1</source>
        <translation>
            <numerusform>%n could not be read: %1</numerusform>
            <numerusform>%n could not be read: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no annotated run here yet. Play a manor (F5) and annotate the run (F8), three times at least; or choose a study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n run(s), in which the trace changes clearly %1 times.</source>
        <translation>
            <numerusform>%n run, in which the trace changes clearly %1 times.</numerusform>
            <numerusform>%n runs, in which the trace changes clearly %1 times.</numerusform>
        </translation>
    </message>
    <message>
        <source>To predict traces it takes %1, and some each way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A light takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 adds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fitted rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of two rooms felt tenser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest neighbours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the trace rose or fell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot tell: under three runs met it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot tell: traces ignore the rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot tell: too uncertain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yours is within the interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differs from yours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your rule&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A trace has no units, so a monster&apos;s number stays as it is, and the others are measured against it. What is taken cannot go below 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A monster adds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A room without one takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asked, of runs held out</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelDocument</name>
    <message>
        <source>Untitled manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled manor %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read File Again</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelExports</name>
    <message>
        <source>Export &amp;Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Walk as Sound…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WAV sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for an Au&amp;dio Workstation…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for an Audio Workstation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reaper projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mix and its stems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for a &amp;Game Engine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Godot Project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Model or Map…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for a Game Engine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tiled maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LDtk projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TrenchBroom maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export on Every &amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain &amp;Blockout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Godot Project, or an Empty Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>the map was exported with %n problem(s), listed below it.</source>
        <translation>
            <numerusform>the map was exported with %n problem, listed below it.</numerusform>
            <numerusform>the map was exported with %n problems, listed below it.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelFiles</name>
    <message>
        <source>Frisson levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Frame…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Frame…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame was not imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the saved manor does not follow its curve. Pick a suggestion and save again if it should.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New from &amp;Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Locate Missing Sounds…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where Are the Sounds?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Moved Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds found: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels, and maps of Tiled and LDtk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map was not opened.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelTabs</name>
    <message>
        <source>Open levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 •</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LevelsWorkspace</name>
    <message>
        <source>Change Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can be played: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolving manors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silent: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this level has other sounds than its suggestions will get. You can change theirs under Sounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Moved Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Suggestions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bots are playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop Predicting Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Learn from Traces…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicting traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Show the Campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add This Level to It</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n sound file(s) of this level cannot be found, such as %1.</source>
        <translation>
            <numerusform>%n sound file of this level cannot be found: %1.</numerusform>
            <numerusform>%n sound files of this level cannot be found, such as %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>On the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change one room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag anywhere else</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw freehand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left, Right, Home, End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to a room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up, Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change its tension by 0.1, or by 0.5 with Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0, 1, 2, 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set its tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+Left, Shift+Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw its tension on into the next room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert or +, Delete or -</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a room after it, or remove it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point, or Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See what would change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, or Alt+1 to Alt+8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go from room to room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, or Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear a room, or stop hearing it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a sound, or Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin it to a room, or unpin it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right-click, or the menu key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name, lock or delete a room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a tool in hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows, then Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move, then click, or begin and end a drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Escape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the drag back, or put the tool down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag with the middle button</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the storey above or below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a clip, or arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click elsewhere, or Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen from there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel, + or -</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing the sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound cannot be added: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LibraryFiles</name>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Folder of Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Ranking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ranking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has all of those answers already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln new answer(s).</source>
        <translation>
            <numerusform>Imported %Ln new answer.</numerusform>
            <numerusform>Imported %Ln new answers.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::LibrarySession</name>
    <message>
        <source>Opening it was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LinkView</name>
    <message>
        <source>The link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who can reach it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QR code</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::Listener</name>
    <message>
        <source>there is no sound device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sound device has stopped</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ListeningStage</name>
    <message>
        <source>Please call the researcher. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LslPanel</name>
    <message>
        <source>Lab Streaming Layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find streams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send ratings and steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As two streams, which anyone on this network can read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The streams to record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can be sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That stream cannot be recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln channel(s)</source>
        <translation>
            <numerusform>%Ln channel</numerusform>
            <numerusform>%Ln channels</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>received: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the streams to record while somebody takes part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for streams…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No stream was found. Start the device&apos;s or the game&apos;s program, and look again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records a lab&apos;s devices and a game&apos;s markers live.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::LslService</name>
    <message>
        <source>The end of the stream “%1” could not be saved: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stream “%1” cannot be saved, and is held until it can: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing comes from the stream “%1”. Frisson keeps trying.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Frisson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranking sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen the window now?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change shows the next time that it opens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close before the work is finished?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closing breaks this off:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Frisson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;h3&gt;Frisson %1&lt;/h3&gt;&lt;p&gt;A studio for authoring what players feel. Free software under the GNU General Public License, version 3.&lt;/p&gt;&lt;p&gt;Frames, the tension rule, sonification and the laboratory follow Phil Lopes&apos;s thesis on Sonancia (2017). The sound model is fitted to the listening test of Lopes, Liapis and Yannakakis (2017). Tracks for a driver follow Togelius, De Nardi and Lucas (2007), and tracks for an arousal curve Barthet, Branco, Gallotta, Khalifa and Yannakakis (2024). Maps follow Raffe, Zambetta, Li and Stanley, and the sharing game and campaigns Grappiolo, Cheong, Togelius, Khaled and Yannakakis (2011).&lt;/p&gt;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ManorPanel</name>
    <message>
        <source>Your manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Whole Manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sounds…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use your own sounds, and choose how they are placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear a walk along the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) on the path</source>
        <translation>
            <numerusform>%n room on the path</numerusform>
            <numerusform>%n rooms on the path</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n side room(s)</source>
        <translation>
            <numerusform>%n side room</numerusform>
            <numerusform>%n side rooms</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2): %3, tension %4.
%5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound: %1, tenser than %2 % of the sounds (score %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2, on %3 by %4 tiles.
%5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Place the Sounds Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned sound: %1. Press Delete, or right-click, to unpin it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>If you take it: a whole new house of %n room(s).</source>
        <translation>
            <numerusform>If you take it: a whole new house of %n room.</numerusform>
            <numerusform>If you take it: a whole new house of %n rooms.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Mend All Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unlock All Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name t&amp;he Room Pointed At…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at a room and press F2 to name it, or right-click it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your Own &amp;Elements…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Resize Plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not follow your curve closely. Pick a suggestion, or take the frame from the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another way is just as short. Each has its own line on the map, and its own curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side room %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, double height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>La&amp;yers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the timeline of the walk, and edit each room&apos;s sounds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapCommands</name>
    <message>
        <source>Mend Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend All Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resize Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock All Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name, or nothing for none:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unpin Its Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Un&amp;lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pin a Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Side Path from Here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The One That It &amp;Has</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin a Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pla&amp;y from Here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Kind of Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No Particular Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;ouble Height (Removes the Floor Above)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;ouble Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Height</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapEvaluationPage</name>
    <message>
        <source>skipped %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated players, not people</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimised maps so far, each from those before it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All maps so far, leaving one out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enemies in optimised maps, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enemies in random maps, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is held out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Are the optimised maps better?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last five rows are the optimised maps, by how their balance of pick-ups and enemies runs on the way to the exit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can likes be predicted?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How full were the maps? Brighter is more of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Liked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always saying “like” gets %1 of these maps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the model with other learners</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapPanel</name>
    <message>
        <source>&amp;Hear by Pointing at the Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By feeling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point to hear, circle to list, or drop a file.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapPlayPage</name>
    <message>
        <source>What it believes of you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the next shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Surprise Me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surprise me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A random map, which ignores your taste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play it, rate it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts as a like</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts as a dislike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map %1 is random.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map %1 is filled for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model gives it a %1 chance of pleasing you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can rate it without playing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You got out. How was it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You died in it. How was it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You left it. How was it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That one is rated. If no other comes, choose a shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From so few ratings, the model can only guess.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapSession</name>
    <message>
        <source>your own templates are not used. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surprise Me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the profile is not being saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. That profile is left as it is, and another is used.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapToolBar</name>
    <message>
        <source>Look and Listen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a room to hear it, or right-click for more. Scroll to zoom and drag to pan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to draw a room. It gets a door to a room that it touches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paint Tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from inside a room to add tiles to it, or from outside for a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase Tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag over tiles to erase them. Right-click a room to delete all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a wall to move it. Its doors go with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click in a room to split it there, or drag along the cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the wall between two rooms, or drag from one into the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a wall between two rooms to add a door, or a door to remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Monster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a room to add or remove its monster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a room to add or remove its light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your Own Element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a room to add or remove this element.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the room where the player starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the room that the player must reach.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a room to keep it as it is in every suggestion, or to let it go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select and Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move on the Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag rooms, or the things in them. Shift-click or drag a box to select several rooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Stairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click or drag in a room that has another above or below it. Click stairs to remove them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a door or stairs to lock them with this key, and a room to put the key there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture to Trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the picture to move it, or one of its corners to scale it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the stairs lead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downwards</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MapsWorkspace</name>
    <message>
        <source>&amp;New Player…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New player…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the E&amp;valuation…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Evaluation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>evaluation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frisson maps and templates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete This Player…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a Map or Templates…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Map or Templates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the Map…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frisson maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tiled maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Built-in &amp;Templates…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Templates to Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>templates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use Only the Built-in Templates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filling the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>New rooms are now drawn from %n template(s)</source>
        <translation>
            <numerusform>New rooms are now drawn from %n template</numerusform>
            <numerusform>New rooms are now drawn from %n templates</numerusform>
        </translation>
    </message>
    <message>
        <source>That profile was not opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the profile of “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their maps and ratings are lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile was not deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No player was added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is one called “%1” already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between games</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 to 6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate the map, from very bad to very good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, or Alt+1 to Alt+8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the next shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel, and drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom and pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W, A, S, D, or the left stick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse button, arrows, or the right stick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fire that way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maps</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::MarkCommands</name>
    <message>
        <source>Change Tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Collection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The collection&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collection %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Collection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Favourites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Collection</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ModelsBar</name>
    <message>
        <source>Not now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To recognise sounds and find them by description, Frisson needs two pretrained models from %1. They run on this computer: no sound or name leaves it. Until then, the ranking is a rough guess.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download (%1 MB)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::OffersPanel</name>
    <message>
        <source>Make it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chains that were found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frisson tries about a hundred chains on this sound, all at its own loudness, and offers those that it expects to do most. It judges as it has been taught.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No chain is expected to move this sound further that way. Judging treated sounds under Teach may change that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click one to hear it. These are the model&apos;s guesses, so trust your ears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching… The bar at the bottom shows how far it is, and can stop it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::OnlinePanel</name>
    <message>
        <source>In their browsers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protocol has changed. Newcomers get it once you close the link and open it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recruiting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study is not ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the link?</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s) are still at work. They can go on when it is open again.</source>
        <translation>
            <numerusform>%Ln participant is still at work. They can go on when it is open again.</numerusform>
            <numerusform>%Ln participants are still at work. They can go on when it is open again.</numerusform>
        </translation>
    </message>
    <message>
        <source>Close the link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open to a link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recruiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone with the link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>https://…, where {id} stands for their id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export their ids…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They come from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close when this many have finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the end, show the code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and send them to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each id takes part once. The ids are kept apart, and are in no other export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Their Ids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ids</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::OrderDialog</name>
    <message>
        <source>Put in Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds, the highest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest first, by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the sounds into your order, and click one to hear it. Similar sounds follow.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::OwnGamePage</name>
    <message>
        <source>Study any game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a folder with each participant&apos;s screen recording, event log and sensor files. They are matched to people by a name such as P01, or by their time, and you check that before anything is stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the Folder of the Participants&apos; Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no files</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) added.</source>
        <translation>
            <numerusform>%Ln file added.</numerusform>
            <numerusform>%Ln files added.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not aligned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete this file from the study?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One that was recorded live cannot be brought back. A file that it came from is not touched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ParticipantWindow</name>
    <message>
        <source>What to do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Practice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your code: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop taking part…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please call the researcher</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study cannot go on. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your code is %1. Keep it if you may want your data deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have chosen not to take part. Nothing about you has been stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have stopped, and all your data has been deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do you want to stop taking part?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You need not give a reason. What you have done so far can be kept, or deleted for good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop, and keep my data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop, and delete my data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I do not agree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I agree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Researcher: press %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please call the researcher. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A few questions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those marked * need an answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may leave out any that you would rather not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start resting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on all the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rest again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run comes before this step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your video is being made…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sounds are being prepared…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have chosen not to take part. Your recordings have been deleted from this study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your recording is not here yet. If you have not played, do that now. Then call the researcher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Researcher: press %1, add their files in Own game, and resume them in Participants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip this rating for good?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the researcher should decide that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ParticipantsPage</name>
    <message>
        <source>The videos have not been checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next participant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hand over the seat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearse, and keep nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole screen becomes theirs. Only %1 brings you back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Began</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on from where they stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete their data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge a copy…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study&apos;s disk has less than 20 MB free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking that every video plays…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study is not ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete all data of %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All data of %1 is deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge a Copy of This Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s) had been deleted in the copy, and now are here too.</source>
        <translation>
            <numerusform>%Ln participant had been deleted in the copy, and now is here too.</numerusform>
            <numerusform>%Ln participants had been deleted in the copy, and now are here too.</numerusform>
        </translation>
    </message>
    <message>
        <source>Merged: %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln new participant(s)</source>
        <translation>
            <numerusform>%Ln new participant</numerusform>
            <numerusform>%Ln new participants</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s)</source>
        <translation>
            <numerusform>%Ln trace</numerusform>
            <numerusform>%Ln traces</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody has taken part yet. To use several machines, copy the study&apos;s folder to each, and merge the copies afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They rate with: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No knob is in use. They rate with the wheel, the keys or the knob on screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> There is no sound device, so all will be silent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every step is ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge into the open study?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a copy of it. Merging takes in what the copy holds, and leaves the copy as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their ratings, answers and recordings are wiped from this study, with any video that was only theirs, and cannot be brought back, not even by merging. Exports and copies that exist already are not touched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Are these videos theirs?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody else has rated them, and they are still in the design: %1. Unless you delete them, they stay for the next participant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete them too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It picks their group, clips and order. Across several machines, give each number out once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the analysis, with a reason for the report. Their data stays. Again takes them back in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study is simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People must not be mixed with its made-up participants. Rehearse it, or make a new study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on with a replay for a wristband?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it sends is stored as a replay, and left out of the analysis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on with this signal?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on without a live wristband?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody will see whether its signal is good. If a band records by itself, import its file afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Out of the Analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reason, for the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take Back In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PathBar</name>
    <message>
        <source>Path whose frame is drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room of the main path that it leaves from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked doors in the suggestions. The curve then has a point for each room entered, also on the way back from a key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Side Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Number of Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Side Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a frame for side rooms that branch from the selected room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove &amp;This Side Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the Frame from This &amp;Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take from map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the curve what this manor gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Side Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Side Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take Frame from Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n of the side paths</source>
        <translation>
            <numerusform>%n of the side paths</numerusform>
            <numerusform>%n of the side paths</numerusform>
        </translation>
    </message>
    <message>
        <source>a frame ends at 3, so higher tension was capped there in these rooms: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this map gives no frame: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side path %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlayHud</name>
    <message>
        <source>Lighting the lamp…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1:%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W A S D to walk  ·  Shift to run  ·  mouse or arrows to look  ·  E for doors  ·  Esc to pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E: unlock with key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked. It needs key %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E: shut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E: open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have reached the statue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time is up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You wake where you began.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the winged statue, and touch it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are hiding. E: come out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E: hide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E: climb up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E: climb down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run!</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaySession</name>
    <message>
        <source>the run was silent, as %1. Its video has sound.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaySettingsForm</name>
    <message>
        <source>The run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Field of view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>× %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Se&amp;nsitivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lights flic&amp;ker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranked: the manor&apos;s own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Game sounds only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Live: by the tension of the route walked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To suit this machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room &amp;sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Time limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;een</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the &amp;video</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlayWindow</name>
    <message>
        <source>Playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manor in first person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run cannot go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End the Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F11 for the whole screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manor cannot be shown in first person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cause: %1. You can play the same run from above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play from Above</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaytestPanel</name>
    <message>
        <source>Run of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>live sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ranked sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>random sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>game sounds only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reached the statue in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ran out of time at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended after %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut short after %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playtest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run or test that is shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results of the bots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>80 % took</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deaths each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk the manor in first person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play &amp;Settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test with 100 &amp;Bots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Runs of This Manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Annotate the Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch its video, and trace what you felt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Its &amp;Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run&apos;s log and video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete the Run…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the Su&amp;ggestions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>100 bots</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n hit</numerusform>
            <numerusform>%n hits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n death(s)</source>
        <translation>
            <numerusform>%n death</numerusform>
            <numerusform>%n deaths</numerusform>
        </translation>
    </message>
    <message>
        <source>Your trace is drawn over the frame above, room by room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotate it to see what you felt beside what you meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sneak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>–</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens when filmed: %1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens when filmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with %2 and %3, hearing %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 bots reached the statue. They are simple, and no stand-in for people.
The band above is the tension that 80 % of them met on first entering each room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whiter: longer there. ×: a death.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pla&amp;y from Here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Played from a chosen room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with %2, recorded in your own game.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::Playtester</name>
    <message>
        <source>Delete this run?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its log and its video are lost. Traces of it stay in Annotate, without their video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this manor cannot be played until a way leads from the start to the objective. Ctrl+M mends it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>that run has been deleted or moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this manor has not been played as it stands. Press F5 to play it, or undo your edits to see earlier runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point at a room on the map, or select one, to play from there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no way leads from the start to that room, so it cannot be played from.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlaythroughPanel</name>
    <message>
        <source>Play it through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The levels played</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play the Next Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play the next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let a &amp;Bot Play It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let a bot play it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Annotate the Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next frame then follows your trace, and not the log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back &amp;One Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start Over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That was the last level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next is “%1”, with a mean tension of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last run showed %1 and the arc asks for %2. Your bounds keep it from going further.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last run showed %1 and the arc asks for %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PlotDialog</name>
    <message>
        <source>All round, with the house in the middle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the right and below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the left and above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resize Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit the House</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Width in tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height in tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add or cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This cuts %n tile(s) off the house.</source>
        <translation>
            <numerusform>This cuts %n tile off the house.</numerusform>
            <numerusform>This cuts %n tiles off the house.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::Preferences</name>
    <message>
        <source>%1 (model-translated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;Desktop</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::PresetMenu</name>
    <message>
        <source>Remove a preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your presets cannot be read…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your presets cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save these effects as a preset…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the preset:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preset was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace your preset “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved the preset “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove your preset “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds that were treated with it are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preset was not removed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProcessingBar</name>
    <message>
        <source>From 0 to 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z-scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Averaged at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normalising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the value at each moment, or the mean up to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People react late. This moves every rating earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampled at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To suit the scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scale with two ends keeps its values, and any other trace is brought from 0 to 1. What is stored stays raw.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProgressPanel</name>
    <message>
        <source>How settled the ranking is</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln answer(s)</source>
        <translation>
            <numerusform>%1, %Ln answer</numerusform>
            <numerusform>%1, %Ln answers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The answers fall into %n group(s) that were never compared. Between groups, the order rests on how alike the sounds are.</source>
        <translation>
            <numerusform>The answers fall into %n group that was never compared. Between groups, the order rests on how alike the sounds are.</numerusform>
            <numerusform>The answers fall into %n groups that were never compared. Between groups, the order rests on how alike the sounds are.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n answer(s) run in circles, such as A over B over A. The ranking is a compromise between them.</source>
        <translation>
            <numerusform>%n answer runs in circles, such as A over B over A. The ranking is a compromise between them.</numerusform>
            <numerusform>%n answers run in circles, such as A over B over A. The ranking is a compromise between them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n answer(s) will count once the sounds are in the library.</source>
        <translation>
            <numerusform>%n answer will count once the sounds are in the library.</numerusform>
            <numerusform>%n answers will count once the sounds are in the library.</numerusform>
        </translation>
    </message>
    <message>
        <source>The share of pairs of unlike sounds that should stand in your order. Guessing gets 50 %.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProtocolDraft</name>
    <message>
        <source>Change the Study</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ProtocolPage</name>
    <message>
        <source>Everyone gets the steps as they are listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No. %1 gets steps %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Balanced after every %n participant(s).</source>
        <translation>
            <numerusform>Balanced after every %n participant.</numerusform>
            <numerusform>Balanced after every %n participants.</numerusform>
        </translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study&apos;s steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latin square</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2  ⇅</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The participants&apos; language</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Each participant rates %n clip(s).</source>
        <translation>
            <numerusform>Each participant rates %n clip.</numerusform>
            <numerusform>Each participant rates %n clips.</numerusform>
        </translation>
    </message>
    <message>
        <source>Groups, filled evenly in random order: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Copy of This Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of clips and of steps marked ⇅</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study has participants already. Changes to the steps reach only those who start from now on. Factors and levels also label what has been rated.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::QuestionPanel</name>
    <message>
        <source>Hear A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both equally</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
key %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which sound is tenser?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which sound is more stirring?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which sound is more pleasant?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension: on edge and uneasy, as against relaxed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal: awake and full of energy, as against sleepy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valence: good to hear, as against unpleasant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to ask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not heard yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer by feel. Undo takes an answer back, and asks again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Nothing can be heard: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear both before you answer: the Left key plays A, the Right key B, and Space stops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer by feel.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaceController</name>
    <message>
        <source>The video was not made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The race cannot be recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The race was not recorded whole.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaceWindow</name>
    <message>
        <source>Driving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The race from above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time is up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows or W, A, S, D. On a gamepad, the stick and the triggers. Escape pauses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End the Race</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End It, with No Model</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RacesDialog</name>
    <message>
        <source>Races</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driven</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your Races</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Annotate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Its Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete this race?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its log and its video are lost, and no model can learn from it any more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The race was not deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three or four annotated races are enough for the arousal model to learn from you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have not driven yet. Close this, and press F5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tiles, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spline, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatePage</name>
    <message>
        <source>Drop a video here to annotate it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn a knob, scroll or press the arrow keys while you watch. Every rating is saved as you make it. To collect ratings from others, make a study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try it on a tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to rate…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review and export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotate a Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A change starts a new trace. The one so far is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See it over the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learn from it in Tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you rate is saved under My annotations.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RaterChooser</name>
    <message>
        <source>Pool all raters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New answers are stored under this name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank by everyone&apos;s answers, and not by this rater&apos;s alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rater</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New rater…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Rater</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name to store answers under</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatersDialog</name>
    <message>
        <source>too few</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 on %n sound(s)</source>
        <translation>
            <numerusform>%1 on %n sound</numerusform>
            <numerusform>%1 on %n sounds</numerusform>
        </translation>
    </message>
    <message>
        <source>Raters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kappa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tau of their orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete This Rater&apos;s Answers…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cohen&apos;s kappa compares the answers to pairs that both were asked, and Kendall&apos;s tau their orders of the sounds that both have judged. Each is 1 for full agreement and 0 for chance. To add a rater, choose a new one at the top of the window, or import their answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1  (%Ln answer(s))</source>
        <translation>
            <numerusform>%1  (%Ln answer)</numerusform>
            <numerusform>%1  (%Ln answers)</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete Answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The agreement cannot be measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln answer(s) by %1? Undo under Teach brings them back until you quit or change the rater.</source>
        <translation>
            <numerusform>Delete %Ln answer by %1? Undo under Teach brings it back until you quit or change the rater.</numerusform>
            <numerusform>Delete %Ln answers by %1? Undo under Teach brings them back until you quit or change the rater.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::RatingStage</name>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much has been played</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give up the last ratings?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last moments of this trace could not be saved. All before them is safe, and the trace can go on from there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give them up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratings cannot be saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
All that was saved before is safe. Make room on the disk, and the rest will be saved too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the space bar or the knob to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is unplugged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug it in to go on, or press the space bar to go on without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be played</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Press the space bar to try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished, and saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the space bar or the knob to start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Practice: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It ends at %1 of %2. Your ratings up to there are saved.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RecoveryCopy</name>
    <message>
        <source>unsaved work on “%1” was recovered, as Frisson did not close properly. Save it to keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unsaved work could not be recovered, and is left where it is: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RegionCommands</name>
    <message>
        <source>Add Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjust Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Region</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RegionEditor</name>
    <message>
        <source>Choose a sound to see its waveform. Drag across it to take a part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep as Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name for this region:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept &quot;%1&quot;. It is in the library like any other sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename the Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed &quot;%1&quot;. Its recording is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll the waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the &amp;In Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the &amp;Out Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play the selection backwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep as Region…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep as region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the selection to the library, as a sound with a name of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Update the Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the region the points of the selection. Its tags and answers stay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rena&amp;me the Region…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remo&amp;ve the Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to the &amp;Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade in, in seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade out, in seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In</source>
        <comment>the in point</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out</source>
        <comment>the out point</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fades</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <comment>waveform and spectrogram</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the waveform, the spectrogram or both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to select a part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s, found by the search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s. Drag it out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An event of %1, tension about %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ResultTables</name>
    <message>
        <source>All runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement on videos</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of the sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What effects did</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was left out (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binomial p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing game, for each participant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Campaigns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continuous: from entering a room until entering the next. Reactive: the seconds after each event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which windows of a run are compared with each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is measured in each window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+1 if the two signals always rise and fall together, −1 if they never do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval of this correlation by itself, not corrected for the number of tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of windows in which both signals changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greyed rows fail the corrected test, which is against chance and not against 0.
%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the same signal gives when its steps are moved to other times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Permutation p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A binomial test (Lopes, 2017). It treats all pairs as independent, and so gives false positives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A permutation test, clustered by participant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The permutation p, corrected for multiple comparisons. Report this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Around events</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ResultsPage</name>
    <message>
        <source>Analyse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not analysed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in the browser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review the traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Annotate, over their videos</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Felt against the frame, and where they went</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean trace in each room, against the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heat map of all runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They appear here as soon as somebody has taken part. File &gt; Open the Example shows what they will look like.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each run is played again, and each recording decomposed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis is not ready yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to report yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a Folder for the Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report and its tables are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted and actual cooperation, level by level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame is the tension that the level was made to have. The other lines are what people rated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whiter tiles were stood on for longer, and a cross marks each death.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean of each signal around the event</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ReviewPage</name>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>upwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No traces here yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate a video or run a participant. Or drop files from PAGAN, CARMA, DARMA or RankTrace here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import traces…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video and dimension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a Known &amp;Curve…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known curve…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlate each trace with a table of time_s,value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Windows and Pairs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows and pairs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save the Plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export all tables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Traces or Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln trace(s) imported.</source>
        <translation>
            <numerusform>%Ln trace imported.</numerusform>
            <numerusform>%Ln traces imported.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln were here already.</source>
        <translation>
            <numerusform>%Ln was here already.</numerusform>
            <numerusform>%Ln were here already.</numerusform>
        </translation>
    </message>
    <message>
        <source>Events belong to a video&apos;s traces, and there are none here yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln event(s) imported.</source>
        <translation>
            <numerusform>%Ln event imported.</numerusform>
            <numerusform>%Ln events imported.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the Tables into a Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a Known Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Windows into a Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skin conductance, µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate, bpm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, mean of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::RoomSoundsPage</name>
    <message>
        <source>How often a detail plays, on average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>100 % is the reverb that follows from the room&apos;s size and kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds of the room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When and where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details a minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> dB</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SelectionCommands</name>
    <message>
        <source>Select &amp;All Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mirror Left to Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirror Top to &amp;Bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste &amp;in Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirror Rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste Rooms</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SensorPanel</name>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln day</numerusform>
            <numerusform>%Ln days</numerusform>
        </translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Responses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latency, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driver mean, µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integral, µS·s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tonic, µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global, µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to the recording&apos;s times, it gives the study&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By marker…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag over the plot to select. What is cut counts as a gap, and is not lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut all that is marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red marks what is flat, out of range or jumps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuts in the selection, or else all of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sitting began %1 after this recording&apos;s end. Align it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sitting began %1 before this recording. Align it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This came from the replay server, and is never analysed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 long. Time constants %2 and %3 s. %Ln response(s). Flaws are red, gaps grey and cuts hatched: none is decomposed.</source>
        <translation>
            <numerusform>%1 long. Time constants %2 and %3 s. %Ln response. Flaws are red, gaps grey and cuts hatched: none is decomposed.</numerusform>
            <numerusform>%1 long. Time constants %2 and %3 s. %Ln responses. Flaws are red, gaps grey and cuts hatched: none is decomposed.</numerusform>
        </translation>
    </message>
    <message>
        <source>What skin and heart did after each event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Δ bpm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean heart rate from 1 to 6 s after the event, less that of the 2 s before it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is plotted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skin and heart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SensorsPage</name>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export its tables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the clock, that belongs to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No. %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Whose It Is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete this recording from the study?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One that was recorded live cannot be brought back. A file that it came from is not touched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a Folder for the Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not show by its time whose it is. Import it by itself, and choose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its time does not show whose it is, so it is not stored yet. Choose whom it belongs to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recordings yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a wristband or a stream sends while somebody takes part appears here. Or drop files with skin conductance, ECG or pulse: XDF, BIOPAC, EDF, Shimmer, EmotiBit, Empatica, or any table of times and values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Sensors&apos; Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Physiology</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SessionFilesDialog</name>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The game marks moments with a white flash. Look for them, which takes longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check Whose Files These Are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected files belong to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No. %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To be added: %1, of %2. Left out: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln participant(s)</source>
        <translation>
            <numerusform>%Ln participant</numerusform>
            <numerusform>%Ln participants</numerusform>
        </translation>
    </message>
    <message>
        <source>Select files to change whose they are.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingDesignPage</name>
    <message>
        <source> %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the Goal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play the probe before and after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch the Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goal of cooperation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step towards it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the game leads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes reach only those who have not begun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset the Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Try This Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fireball</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Happiness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field is full. Remove something first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your cooperation was %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 100 %, both groups are equally happy. After a level at 60 %, the next aims for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe, not played</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level %1: fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level %1: made for each player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it for each player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is only an example. Change anything in it, and everyone gets it as it stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everyone gets this level as it stands. Drag things to move them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingResultsPage</name>
    <message>
        <source>This class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated players, not people</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cooperation in each level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the Results…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted and actual cooperation, level by level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody has played yet. Each level appears here as soon as it ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cooperation is 1, or 100 %, where both groups were equally happy after each delivery, and 0 for a player who did nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each of 20 simple bots played this class&apos;s design in both conditions. That shows nothing about children.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a Folder for the Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tables were not written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted against actual cooperation, with its 95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingWindow</name>
    <message>
        <source>&amp;Stop for Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sharing game</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SharingWorkspace</name>
    <message>
        <source>&amp;Open a Class…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other class…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A class is a folder. An empty one starts a new class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Class&apos;s Folder, or an Empty One</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designs and players of the sharing game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;My Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a Design or Players…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Design or Players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Design &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import the Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk there, and pick up or give</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows, W, A, S, D, or the left stick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk. Stop on something to pick up or give.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, Space, or A on a gamepad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on after a level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designing a level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, or arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move what stands there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R, B, F</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a red figure, a blue one or a fireball</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ and −</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it happier or sadder, larger or smaller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::ShooterWindow</name>
    <message>
        <source>&amp;Leave the Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map from above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You got out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You died</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reach the star. W, A, S, D move. The mouse or the arrows fire. Escape pauses.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundSource</name>
    <message>
        <source>&quot;%1&quot; holds no sound that can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>skipped %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundTrackChoice</name>
    <message>
        <source>Choose the Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mix of all tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. What should be heard? Your own file is not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound was not chosen.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundsDialog</name>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a &amp;Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Folder of Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nearest to each room&apos;s tension (granular)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any of them, at random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rank sounds by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;hoose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &amp;tensest rooms get</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranking of the sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the highest-ranked (hall of fame)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the lowest-ranked (inverse hall of fame)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evenly through the ranking (equidistant)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest-ranked sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest-ranked sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scores are the model&apos;s, plus or minus one standard deviation. Higher is tenser, more stirring and more pleasant. Hear the sounds, and teach it your own judgement, in the Sounds workspace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The starter loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sounds from</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SoundsWorkspace</name>
    <message>
        <source>&amp;Add a Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the &amp;Starter Loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Folders and Broken Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ra&amp;ters and Agreement…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use in Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use in Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That could not be stored. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. If it has moved, press F5 to look for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rescan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the Ranking…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Answers…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport Answers…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try &amp;Effects on It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin to a &amp;Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room %1, tension %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running the experiment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading or writing a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is neither a sound, a folder nor a table of answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) read</source>
        <translation>
            <numerusform>%Ln sound read</numerusform>
            <numerusform>%Ln sounds read</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moved</source>
        <translation>
            <numerusform>%Ln moved</numerusform>
            <numerusform>%Ln moved</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln gone</source>
        <translation>
            <numerusform>%Ln gone</numerusform>
            <numerusform>%Ln gone</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cannot be read</source>
        <translation>
            <numerusform>%Ln cannot be read</numerusform>
            <numerusform>%Ln cannot be read</numerusform>
        </translation>
    </message>
    <message>
        <source>The library is up to date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give manors their sounds from what Browse lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pretrained &amp;Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both models are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downloading the models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the file to compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln brought up to date</source>
        <translation>
            <numerusform>%Ln brought up to date</numerusform>
            <numerusform>%Ln brought up to date</numerusform>
        </translation>
    </message>
    <message>
        <source>In the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, Up, Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear a sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space, Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop or play it, or play it again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left, Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back or on by a tenth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it to another program, or over Levels to a room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move its lower end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up, Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move its upper end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click, or Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point, click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear a sound, or choose it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List only the sounds that you circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the sounds that are like it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left, Right, Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear A, hear B, or stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1, 2, 3, 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer A, B, both equally or neither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip the question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side room %1, tension %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play from there, or select a part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel, Shift+wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom, or scroll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Co&amp;llect…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving copies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collecting sounds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::StepEditor</name>
    <message numerus="yes">
        <source>%Ln sound(s)</source>
        <translation>
            <numerusform>%Ln sound</numerusform>
            <numerusform>%Ln sounds</numerusform>
        </translation>
    </message>
    <message>
        <source>A grey that brightens and darkens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None yet. Drop one here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What they read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trades places with the other steps marked so</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask about</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs of two sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs with an effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the one in Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptive or random, assigned in balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They get</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Campaign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The built-in design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxes that they must tick, one on each line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formatted: # heading, **bold**, - list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the trial above: repeats and moves with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A page before each clip, if you want one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their recording no.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::StimulusChecker</name>
    <message>
        <source>is not as long as the clip that was added to the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot play. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has several sound tracks. You are asked which to play when you hand over the seat or rehearse.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::StoreyBar</name>
    <message>
        <source>St&amp;oreys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storey &amp;Above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storey &amp;Below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All &amp;Storeys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add a Storey on Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Storey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Cellar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Cellar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove This Storey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the &amp;Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Trace over a Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Storey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace over a Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudentsPage</name>
    <message>
        <source>Players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Played</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random levels, as a control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Either, in balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Player…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New player…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their name, or a code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete This Player…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New players get</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring the fireballs to the red and the blue figures before their happiness fades, and collect happy faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No player was added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the player “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their results and logs are lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The player was not deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last level was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Play to try it, or add a player for each child.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has finished. See Results, or add another player.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level %1 for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe for %1: one fixed level, before and after the ten</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudiesWorkspace</name>
    <message>
        <source>New &amp;Playtest of the Open Level…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New playtest…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playtest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Listening Test…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New listening test…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Blank Study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New blank study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a Study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the E&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See the example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Participants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated participants, not people</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recent Studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Merge a Copy…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save the Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Advanced Analysis…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working on the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the videos</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decomposing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a Folder for the New Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Study of the Sharing &amp;Game…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New sharing study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the example…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated participants are playing. Their results open in a few seconds, unless you start a study of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the list of steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Up, Ctrl+Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the plot of skin conductance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a stretch, to cut or restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel, + and -</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom, or pan with Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left, Right, Home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan, or see all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While somebody takes part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the screen back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run an experiment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study takes people through steps that you arrange: they rate your clips, answer questions, play and compare sounds. You get one report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Study of &amp;Videos…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New study of videos…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Study &amp;with This Protocol…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export All Tables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Tables into a Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the plot in Own game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left, Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second back or on, or with Shift a sixtieth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Study of &amp;Your Own Game…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New study of your game…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Sensors&apos; Recordings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converting the clips</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::StudySession</name>
    <message>
        <source>The last job is still running. Wait for it, or cancel it in the status bar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My annotations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The open study</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::SuggestionsPanel</name>
    <message>
        <source>Pick a manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Ideas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New ideas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eight other manors for the same curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tension rule, the plot and the search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed and curve always give the same manors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Tension Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick Manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>classic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No manor can be made: %1.
Change the plot or the engine under Advanced, or ask for less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show All as a &amp;Grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every manor that the search kept, over two traits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forget My Picks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll on a cell for its other manors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Point here for %n more.</source>
        <translation>
            <numerusform>Point here for %n more.</numerusform>
            <numerusform>Point here for %n more.</numerusform>
        </translation>
    </message>
    <message>
        <source>These come nearest.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::TeachLinkDialog</name>
    <message>
        <source>No answers yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask Your Team</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) so far.</source>
        <translation>
            <numerusform>%Ln answer so far.</numerusform>
            <numerusform>%Ln answers so far.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whoever opens the link gives their name, and compares sounds in their browser. Their answers come into the library under that name. The link works while this window is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::TeachPage</name>
    <message>
        <source>Tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All three</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sound and its treated self</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What Browse lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved: a tie between %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved: %1 is %2 than %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There must be two sounds at least that differ, are not silent and can be reached. Add some, or list more under Browse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That sound is no longer in the library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask your team…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::TimelinePanel</name>
    <message>
        <source>&amp;Play or Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark an event here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove the Marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the marker that is here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the &amp;Video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These traces came without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop the video here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the Video of These Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lasts %2, and what was rated lasts %3. Is it the right video?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not the video that this study&apos;s participants rate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::TraceForecaster</name>
    <message>
        <source>&amp;Order by Predicted Trace</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::TrackDocument</name>
    <message>
        <source>is a track of the other kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled tile track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled spline track</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::TrackPage</name>
    <message>
        <source>Change it, drive it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed and wishes always give the same tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Ideas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New ideas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other tracks for the same wishes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the search works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive &amp;Alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three laps with no opponents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Race</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three laps against three opponents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A&amp;nnotate the Last Race</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotate it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch its video, and rate how aroused you were</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n crash(es).</source>
        <translation>
            <numerusform>%1, with %n crash.</numerusform>
            <numerusform>%1, with %n crashes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frisson::studio::TracksWorkspace</name>
    <message>
        <source>Frisson tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Your Races…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your races…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For an arousal curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Suggestions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modelling the driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolving tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning arousal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designing tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre lines with widths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>glTF models for Godot, Unity and Unreal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, or arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a control point or a piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag, or Shift+arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a control point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click, or P</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin it, or unpin it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S, L, R, O, B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a piece a straight, a curve, a loop or a bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+1 to Alt+8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a suggestion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows, or W, A, S, D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up, brake and steer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left stick, or direction pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggers, or A and B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed up and brake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Escape, or Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::Transport</name>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;oop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match &amp;Loudness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match loudness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play every sound at -23 LUFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sound chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System default</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::TreatedDragButton</name>
    <message>
        <source>Drag out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from here to drop the treated sound in another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The treated sound is ready. Drag it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::WelcomePanel</name>
    <message>
        <source>Choose a folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the starter loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the files that cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
It has been left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the library…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading sounds…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a folder of sounds here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frisson ranks them by tension, arousal and valence, and learns your own judgement from a few answers. Your files stay where they are, and are never changed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::WindowsDialog</name>
    <message>
        <source>Fixed, one after another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continuous, from event to event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reactive, after each event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average gradient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows and Pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the tables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two windows of a trace make a pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If their</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differs by over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You get each window&apos;s mean, amplitude, gradient and integral, and the objects and pairs that the learners under Sounds &gt; Advanced take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no events yet. Place markers, or import a table of time_s,event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That makes %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln window(s)</source>
        <translation>
            <numerusform>%Ln window</numerusform>
            <numerusform>%Ln windows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln pair(s)</source>
        <translation>
            <numerusform>%Ln pair</numerusform>
            <numerusform>%Ln pairs</numerusform>
        </translation>
    </message>
    <message>
        <source> apart, at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any way apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip repeats within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An event that comes again this soon under the same name opens no window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>And they are</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::WishDialog</name>
    <message>
        <source>Any size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any storey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whatever suits the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Room off the Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A small room has up to 15 tiles, and a large one 30 or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chase runs through at least three rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;torey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It &amp;holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its &amp;door needs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Event</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::WorkspaceRail</name>
    <message>
        <source>Other games</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other
games</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generators of shooter maps, racetracks and levels of a sharing game</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::WristbandPanel</name>
    <message>
        <source>Wristband</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E4 streaming server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is no address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a host and a port, such as 127.0.0.1:28000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A made-up signal to rehearse with. It is never analysed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The replay cannot start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a replay, and not a person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::studio::WristbandService</name>
    <message>
        <source>The end of the skin conductance could not be saved: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The skin conductance cannot be saved, and is held until it can: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None is connected. Skin conductance can also be imported afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening to the wristband…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing comes from the wristband at %1: %2. Frisson keeps trying.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui</name>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region could not be saved as a file.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::AccuracyPlot</name>
    <message>
        <source>Accuracies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held-out pairs ordered as they were answered, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One fold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy, with its 95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ArcEditor</name>
    <message>
        <source>The arc of tension over the levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a point to set a level&apos;s mean tension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level %1 should have a mean tension of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frames given</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ArchiveGrid</name>
    <message>
        <source>%1–%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All manors of the search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys go from cell to cell, Page Up and Page Down leaf through one, and Enter picks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive is shown when the quality engine has finished a search.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/%2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ArousalEditor</name>
    <message>
        <source>Arousal over one lap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>calm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>thrilled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted for your track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to fall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the way to this point, you want arousal to rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>⅓ lap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>⅔ lap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>finish</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::BoardEditor</name>
    <message>
        <source>The level&apos;s field</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChainEditor</name>
    <message>
        <source>Effects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier in the chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later in the chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a preset, add an effect, or let Frisson search for some.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays the sound backwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays the sound backwards, with the effects above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another impulse response</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChangePreview</name>
    <message>
        <source>Suggestion</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ChannelPlot</name>
    <message>
        <source>Signals over time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and Right move, + and - zoom, and Home shows all.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ClassifierPlot</name>
    <message>
        <source>Accuracy by map number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted rightly, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ClipScreen</name>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ContentHeatMapPlot</name>
    <message>
        <source>Pick-ups, %</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::FolderTree</name>
    <message>
        <source>All folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folders</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::FrameEditor</name>
    <message>
        <source>Tension curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room %1: you want %2, and the manor gives %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room %1: you want %2, and the closest manor would give %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at a dotted line to see why they differ there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chosen manor is further from this curve than it need be. The dashed line is the closest that a manor can come.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a point, or draw the tension freehand. The manor is %1 from your curve on average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This curve has %n room(s), and the manor has %1 for it. The dashed line is the closest that a manor can come.</source>
        <translation>
            <numerusform>This curve has %n room, and the manor has %1 for it. The dashed line is the closest that a manor can come.</numerusform>
            <numerusform>This curve has %n rooms, and the manor has %1 for it. The dashed line is the closest that a manor can come.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your trace does not cover it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You felt %1, with your trace scaled to the curve&apos;s range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No bot came here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bots met %1 here, and 80 % of them from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This one gives %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::FramePlot</name>
    <message>
        <source>too soon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too steep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>calm 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>uneasy 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tense 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dread 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closest possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Met by bots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Felt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::GhostView</name>
    <message>
        <source>The test drive, with the model&apos;s ghost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test drive in green, and the model&apos;s ghost in yellow. Click to stop or go on.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::LayerWords</name>
    <message>
        <source>Bed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stingers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 to %3 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loops whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loops its loudest 30 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On entering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On taking the key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When a monster sees you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scattered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Behind a wall</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::LevelWords</name>
    <message>
        <source>Mid-rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mid-peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zigzag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>escalating tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>decreasing tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a resting point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a surprise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a cliffhanger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a denouement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unresolved tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rise and fall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Courtyard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Symmetrical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rambling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long wings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Great hall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Much to explore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Few detours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dead ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corridors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odd corners</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Small rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many monsters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Well lit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>chamber</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>small room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>corridor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L-shaped room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a monster and a light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a monster in the dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dark and empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A manor starts calm, and its first room can add only %1, with a monster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension rises by at most %1 a room, with a monster. Start the climb earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension falls by at most %1 a room, with a light. Give it more rooms to fade.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A room can only add %1 or %2, or take away %3 or %4, and no step lands nearer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could come nearer here, but gives that up for later rooms or for variety.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is still catching up from the room before, as fast as the rule allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>room %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compactness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Courtyards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skull</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eye</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no rooms yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has fewer than %2 tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in several pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start is also the objective.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A door needs key %1, which is in no room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key %1 lies behind its own door.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enlarge it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) new or reshaped</source>
        <translation>
            <numerusform>%n room new or reshaped</numerusform>
            <numerusform>%n rooms new or reshaped</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) gone</source>
        <translation>
            <numerusform>%n room gone</numerusform>
            <numerusform>%n rooms gone</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>other contents in %n room(s)</source>
        <translation>
            <numerusform>other contents in %n room</numerusform>
            <numerusform>other contents in %n rooms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s) added</source>
        <translation>
            <numerusform>%n door added</numerusform>
            <numerusform>%n doors added</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n door(s) removed</source>
        <translation>
            <numerusform>%n door removed</numerusform>
            <numerusform>%n doors removed</numerusform>
        </translation>
    </message>
    <message>
        <source>This is your manor as it stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you take it: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No mix of monster, light and your own elements lands nearer in one room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room is locked, so what it holds stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room is entered more than once, and holds the same each time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the objective</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>No way leads to %1 and %n other room(s).</source>
        <translation>
            <numerusform>No way leads to %1 and %n other room.</numerusform>
            <numerusform>No way leads to %1 and %n other rooms.</numerusform>
        </translation>
    </message>
    <message>
        <source>No way leads to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>side room %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stairs up from %1 block a way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::LiveTrace</name>
    <message>
        <source>Your trace so far</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ManorGallery</name>
    <message numerus="yes">
        <source>%n side room(s)</source>
        <translation>
            <numerusform>%n side room</numerusform>
            <numerusform>%n side rooms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) on the path</source>
        <translation>
            <numerusform>%n room on the path</numerusform>
            <numerusform>%n rooms on the path</numerusform>
        </translation>
    </message>
    <message>
        <source>Plain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>±%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from your curve on average
%2, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path of %1, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The violet line is its predicted trace, %1 from your curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted %1 off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ManorView</name>
    <message>
        <source>Map of the manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys go from room to room, and Enter plays a room&apos;s sound.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::MapEditor</name>
    <message>
        <source>Drag with the Room tool to draw a first room,
or pick a suggestion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::MapLegend</name>
    <message>
        <source>Legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>calm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dread</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::MapWords</name>
    <message>
        <source>Very bad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Very good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gets harder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gets easier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fluctuates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stays level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Naive Bayes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest neighbour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guessing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bare rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe, rich rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harsh rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Busy rooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing yet. Play this map or just look at it, and rate it. Each rating shapes the next map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You like more of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You like less of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clear taste has shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>That is a first guess, from %n map(s). It learns most from a mix of likes and dislikes.</source>
        <translation>
            <numerusform>That is a first guess, from %n map. It learns most from a mix of likes and dislikes.</numerusform>
            <numerusform>That is a first guess, from %n maps. It learns most from a mix of likes and dislikes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That rests on %n map(s), and most on the latest.</source>
        <translation>
            <numerusform>That rests on %n map, and most on the latest.</numerusform>
            <numerusform>That rests on %n maps, and most on the latest.</numerusform>
        </translation>
    </message>
    <message>
        <source>Liked: %1 of %2 optimised maps, and %3 of %4 random ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To compare them it takes both kinds, and ratings that differ. Surprise me gives a random map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p &lt; %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An optimised map is rated above a random one %1 of the time (Mann-Whitney U = %2, one-sided %3). Chi-squared is %4 with %5 degrees of freedom (%6, phi = %7).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some ratings are rare, so that one is rough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both treat one player&apos;s maps as independent.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::NoticeBar</name>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Show all %n</source>
        <translation>
            <numerusform>Show all %n</numerusform>
            <numerusform>Show all %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”? They will be lost if you do not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::OrderPlot</name>
    <message>
        <source>Global order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank in the global order</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 in %n comparison(s)</source>
        <translation>
            <numerusform>%1: %2 in %n comparison</numerusform>
            <numerusform>%1: %2 in %n comparisons</numerusform>
        </translation>
    </message>
    <message>
        <source>Preference</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::PaletteModel</name>
    <message>
        <source>%1 ± %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valence</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::Panel</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::PlayerPreferencePlot</name>
    <message>
        <source>What the liked maps have more or less of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bare rooms have few enemies and few pick-ups, and busy ones many of both.
Harsh ones have many enemies and few pick-ups; safe, rich ones the opposite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ProblemList</name>
    <message>
        <source>Problems of the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter mends the one that is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend all %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::QuestionEditor</name>
    <message>
        <source>(no text yet)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Questions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the question up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the question down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A high answer lowers the score of its scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Items with the same name here are averaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One on each line: for the two ends, or for every point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answers</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::QuestionnaireForm</name>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 to %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::RangeSlider</name>
    <message>
        <source>Drag either end, or double-click to clear.
Left and Right move the lower end, Up and Down the upper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ReviewPlot</name>
    <message>
        <source>The traces over time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and Right seek, Page Up and Page Down go from marker to marker, and + and - zoom.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::RoutePlot</name>
    <message>
        <source>Tension along the route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Felt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Death</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ScaleEditor</name>
    <message>
        <source>Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is rated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you mean by it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ScreenKnob</name>
    <message>
        <source>Knob</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Less %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::ShapeGallery</name>
    <message numerus="yes">
        <source>The same: %n room(s)</source>
        <translation>
            <numerusform>The same: %n room</numerusform>
            <numerusform>The same: %n rooms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n room</numerusform>
            <numerusform>%n rooms</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on the way to the exit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start and the exit are not counted.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::SkinMonitor</name>
    <message>
        <source>Skin conductance in the last minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>µS</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::SkinPlot</name>
    <message>
        <source>Skin conductance over time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and Right pan, + and - zoom, and Shift with an arrow selects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tonic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>µS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phasic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single responses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driver, µS</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundMap</name>
    <message>
        <source>Map of the sounds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundTable</name>
    <message>
        <source>±%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set</source>
        <comment>a score, by the user; 5 letters at most</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundTableModel</name>
    <message>
        <source>silent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LUFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ↓</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ↑</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The score, plus or minus one standard deviation.
0 is neutral, 2 is very high, and -2 is very low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from %2 s to %3 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::SoundWords</name>
    <message>
        <source>Tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harshness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tenser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more stirring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more pleasant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>harsher</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>brighter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>longer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>louder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>calmer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less stirring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less pleasant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less harsh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>darker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shorter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>quieter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2/%3</source>
        <comment>container, kilohertz, bits</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2/float</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>container, kilohertz</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collection: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tag: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Category: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 st</source>
        <comment>semitones</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>an effect and its main setting</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2 ± %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bed</source>
        <comment>a sound that loops under a scene</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One-shot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stinger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Music</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speech</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not recognised, so its scores are unsure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not heard yet, so its scores are unsure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>× %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::SuggestionCard</name>
    <message>
        <source>No suggestion yet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::TrackView</name>
    <message>
        <source>The track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A suggestion. Click its card to take it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot go there: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click one of the pieces with bright walls to change it. The dimmer ones are the shortest way back, and follow by themselves; Add puts a piece of your own in their place.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::TrackWords</name>
    <message>
        <source>Straight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beginners</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excited experts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unexcited experts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cluster %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model of the driver gets stuck on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In five trials the model averages %1, give or take %2, and reaches %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A test drive of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given up after %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished alone in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place %1 of %2 in %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sharp turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n sharp turn(s)</source>
        <translation>
            <numerusform>%n sharp turn</numerusform>
            <numerusform>%n sharp turns</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, up to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line is the speed that each part of the lap allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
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
            <numerusform>%n bridge</numerusform>
            <numerusform>%n bridges</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2 sure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;km⁠/⁠h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arousal is predicted to go your way in %1 of the race.
On average the model is %2 sure, where half is a toss-up.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::UnderlayPictures</name>
    <message>
        <source>the picture to trace over cannot be found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a picture that can be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::WalkTimeline</name>
    <message>
        <source>Timeline of the walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys go from clip to clip, and Enter listens from there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mute: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing sounds…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No way leads from the start to the objective.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Click to listen from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asked for %1, predicted %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::Waveform</name>
    <message>
        <source>Place in the sound</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::WaveformView</name>
    <message>
        <source>Tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension about %1, a first guess from the sound alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the selection into another program, or over Levels to a room</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::WishStrip</name>
    <message>
        <source>Wishes for the rooms of the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click here under a room to name it, or to put a key, a chase or a safe room in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what room %1 must be</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>frisson::ui::WishWords</name>
    <message>
        <source>Small</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Square</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any storey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cellar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upstairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top storey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shelves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wardrobe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Altar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tomb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sofa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barrels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marble</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On entering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a few steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On taking the key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A studio for authoring what players feel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no display can be opened. The command line, frisson, needs none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level, a frame, sounds, a video, a study, traces or skin conductance to open.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
