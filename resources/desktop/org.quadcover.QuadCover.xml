<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-quadcover-project">
    <comment>QuadCover project</comment>
    <comment xml:lang="es">Proyecto de QuadCover</comment>
    <comment xml:lang="zh_CN">QuadCover 项目</comment>
    <sub-class-of type="application/zip"/>
    <icon name="org.quadcover.QuadCover"/>
    <glob pattern="*.qcov"/>
  </mime-type>
</mime-info>
