<?xml version="1.0" encoding="UTF-8"?>
<site>
  <iu>
    <query>
      <expression type="match">providedCapabilities.exists(c | c.namespace == 'osgi.bundle') &amp;&amp; !(id ~= /org.nestwork*/)</expression>
    </query>
  </iu>
</site>
