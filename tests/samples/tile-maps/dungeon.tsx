<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="dungeon" tilewidth="16" tileheight="16" tilecount="8" columns="4">
 <image source="dungeon.png" width="64" height="32"/>
 <tile id="5" type="torch"/>
 <tile id="6" type="skeleton"/>
</tileset>
