<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.quadcover.QuadCover</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>QuadCover</name>
  <summary>Measure how much of a region a set of sensor disks covers</summary>
  <summary xml:lang="es">Mide qué parte de una región cubren los discos de unos sensores</summary>
  <summary xml:lang="zh_CN">计算一组传感器圆盘覆盖了区域的多少</summary>
  <description>
    <p>
      QuadCover computes the exact area of a region under a set of disks, on the plane or on the earth,
      and shows an adaptive quadtree working it out cell by cell.
    </p>
    <p>
      It reads coastlines and mast lists, finds gaps and redundant sensors, places new ones,
      compares methods, and exports figures and GIS data.
    </p>
  </description>
  <launchable type="desktop-id">org.quadcover.QuadCover.desktop</launchable>
  <provides>
    <binary>quadcover</binary>
    <mediatype>application/x-quadcover-project</mediatype>
  </provides>
  <releases>
    <release version="0.2.0" date="2026-12-24"/>
  </releases>
  <content_rating type="oars-1.1"/>
</component>
