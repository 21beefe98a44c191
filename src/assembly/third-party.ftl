sarcheck ships with these libraries, unchanged, in lib/. Each stays under its own licence, named here
as its publisher declares it. Licence texts and notices are inside the jars or at the addresses given.
The libraries come from Maven Central, under the coordinates given.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
<#list entry.getValue() as licence>
    ${licence}
</#list>
<#if library.url??>
    ${library.url}
</#if>
</#list>
