create table old_ticket () inherits (ticket);
insert into old_ticket values (7);
