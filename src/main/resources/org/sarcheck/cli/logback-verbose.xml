<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%relative ms %-5level %logger{0}: %replace(%msg){'\p{Cc}', '?'}%n</pattern>
    </encoder>
  </appender>
  <logger name="org.sarcheck" level="DEBUG"/>
  <root level="INFO">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
