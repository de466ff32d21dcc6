<?xml version="1.0" encoding="UTF-8"?>
<!-- The consumer copies plugins from the outer build's repository, and does not download them again. -->
<settings>
  <mirrors>
    <mirror>
      <id>outer-build</id>
      <url>@localRepositoryUrl@</url>
      <mirrorOf>*</mirrorOf>
    </mirror>
  </mirrors>
</settings>
