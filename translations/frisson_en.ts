<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>engine</name>
    <message>
        <source>expected %1, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same result (default 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use at most this many threads (default: every core)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the result cannot be written to stdout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolving a frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invent a tension frame, and print one tension a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape of the story</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second shape that it must have too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second shape that will do as well</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rooms on the path (default 10)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is neither a file nor one of the presets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolving manors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the objective cannot be reached, so there is no walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evolve manors that follow a tension frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A frame file, or one of: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder for level-1.json and the rest, best first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a size such as 24x18</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plot, in tiles (default: to suit the frame)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many levels (default 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search (default quality)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tension that a monster adds (default 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tension that a room without one takes (default 0.5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tension that a light takes (default 0.2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder of sounds (default: the starter loops)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which sounds are used (default granular)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of them the tensest rooms get (default high)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What sounds are ranked by (default tension)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a level&apos;s picture, or a walk through its sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file that ends in one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frisson: author what players feel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthesising loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank sounds by how they feel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder of sounds, subfolders included</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a folder&apos;s sounds as CSV, the highest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the starter loops&apos; descriptors, or write the loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write them as WAV files into this folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit a model like the stock one, and print its accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder with tension.csv, arousal.csv and valence.csv</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model file to write</source>
        <translation type="unfinished"></translation>
    </message>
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
        <source>holds no WAV, FLAC, Ogg, AIFF or MP3 file that can be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not one of the starter sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some levels are the same, as the plot leaves too few ways to build</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is left from an earlier run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the classic engine takes a plot of at most %1 tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the room with id %1 has fewer than %2 tiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the room with id %1 is not one piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the room with id %1 cannot be reached</source>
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
        <source>is cut short: it has %1 of its %2 bytes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>files</name>
    <message>
        <source>All files (*)</source>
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
        <source>Classic: the Sonancia thesis&apos;s search</source>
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
</context>
<context>
    <name>frisson::studio::HelpDialogs</name>
    <message>
        <source>Mouse and Keys</source>
        <translation type="unfinished"></translation>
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
        <source>About Frisson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;h3&gt;Frisson %1&lt;/h3&gt;&lt;p&gt;A studio for authoring what players feel. Free software under the GNU General Public License, version 3.&lt;/p&gt;&lt;p&gt;Frames, the tension rule and sonification follow Phil Lopes&apos;s thesis on Sonancia (2017). The sound model is fitted to the listening test of Lopes, Liapis and Yannakakis (2017).&lt;/p&gt;</source>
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
    <name>frisson::studio::LevelDocument</name>
    <message>
        <source>Untitled manor</source>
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
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Level</source>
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
        <source>The level was not opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame was not imported.</source>
        <translation type="unfinished"></translation>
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
        <source>Export Under Way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An export has not finished. Close without it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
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
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the saved manor does not follow its curve. Pick a suggestion and save again if it should.</source>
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
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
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
        <source>Rating sounds</source>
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
        <source>suggestions are whole new houses, and do not keep this level&apos;s locked rooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this level has other sounds than its suggestions will get. You can change theirs under Sounds.</source>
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
    <name>frisson::studio::MainWindow</name>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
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
        <source>Side room</source>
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
        <source>Click a room to hear it. Scroll to zoom and drag to pan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not follow your curve closely. Pick a suggestion to replace it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2, on %3 by %4 tiles.
%5</source>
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
        <source>Rating sounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scores are a model&apos;s first guess, plus or minus one standard deviation. Higher is tenser, more stirring and more pleasant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a &amp;Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use &amp;Starter Loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n starter loop(s)</source>
        <translation>
            <numerusform>%n starter loop</numerusform>
            <numerusform>%n starter loops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sound(s) in %1</source>
        <translation>
            <numerusform>%n sound in %1</numerusform>
            <numerusform>%n sounds in %1</numerusform>
        </translation>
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
</context>
<context>
    <name>frisson::studio::SuggestionsPanel</name>
    <message>
        <source>Pick a manor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No manor can be made: %1.
Change the plot under Advanced, or use fewer rooms.</source>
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
</context>
<context>
    <name>frisson::ui::JobIndicator</name>
    <message>
        <source>Cancel</source>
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
        <source>Path: %1 of %2 rooms</source>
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
    <name>main</name>
    <message>
        <source>A studio for authoring what players feel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A level or a frame to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no display can be opened. The command line, frisson, needs none.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
