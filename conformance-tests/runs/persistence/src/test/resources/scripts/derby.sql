alter table sample add column content blob;
