<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.frisson.Studio</id>
  <name>Frisson</name>
  <summary>Author what players feel</summary>
  <summary xml:lang="de">Gestalten, was Spielende fühlen</summary>
  <summary xml:lang="pt">Crie o que os jogadores sentem</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Draw how tension should rise and fall, and shape haunted manors together with a live search. Browse your sounds by
      how they feel, and teach the ranking by ear. Have participants rate gameplay video with a knob, and get a report.
    </p>
  </description>
  <launchable type="desktop-id">org.frisson.Studio.desktop</launchable>
  <provides>
    <binary>frisson</binary>
    <binary>frisson-studio</binary>
  </provides>
  <content_rating type="oars-1.1">
    <content_attribute id="violence-fantasy">mild</content_attribute>
  </content_rating>
</component>
