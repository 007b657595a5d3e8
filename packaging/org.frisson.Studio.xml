<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-frisson+json">
    <comment>Frisson document</comment>
    <comment xml:lang="de">Frisson-Dokument</comment>
    <comment xml:lang="pt">Documento do Frisson</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.frisson.Studio"/>
    <!-- With the same pattern as other JSON files, the content decides. The lower weight leaves those as they are. -->
    <glob pattern="*.json" weight="49"/>
    <magic priority="80">
      <match type="string" offset="0:40" value="&quot;format&quot;: &quot;frisson-"/>
      <match type="string" offset="0:40" value="&quot;format&quot;:&quot;frisson-"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-frisson-study">
    <comment>Frisson study</comment>
    <comment xml:lang="de">Frisson-Studie</comment>
    <comment xml:lang="pt">Estudo do Frisson</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="org.frisson.Studio"/>
    <glob pattern="study.sqlite"/>
    <magic priority="80">
      <match type="string" offset="68" value="FrSt"/>
    </magic>
  </mime-type>
</mime-info>
