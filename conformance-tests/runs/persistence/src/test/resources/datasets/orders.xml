<dataset>
  <sales.order select="from" group="1"/>
  <SALES.ORDER SELECT="where"/>
</dataset>
