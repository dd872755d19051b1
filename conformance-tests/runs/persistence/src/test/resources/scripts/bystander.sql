/* It's in no data set; a clean-up must leave it. */
insert into bystander values (1);
