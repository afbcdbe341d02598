<settings>
  <mirrors>
    <!-- Plugins and libraries are copied from what the outer build has fetched. Snapshots, such as regop, are not. -->
    <mirror>
      <id>outer-build</id>
      <mirrorOf>*</mirrorOf>
      <url>USERS_REPOSITORY</url>
    </mirror>
  </mirrors>
</settings>
