<?xml version="1.0" encoding="UTF-8"?>
<Configuration status="fatal" shutdownHook="disable">
  <Appenders>
    <Console name="console" target="SYSTEM_ERR" follow="true">
      <PatternLayout pattern="%m%n" charset="UTF-8" alwaysWriteExceptions="false"/>
    </Console>
  </Appenders>
  <Loggers>
    <Logger name="org.prbb" level="debug"/>
    <Root level="error">
      <AppenderRef ref="console" level="${sys:prbb.log:-info}"/>
    </Root>
  </Loggers>
</Configuration>
