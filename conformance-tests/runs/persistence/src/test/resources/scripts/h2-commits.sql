set referential_integrity true;
insert into ticket values (7);
