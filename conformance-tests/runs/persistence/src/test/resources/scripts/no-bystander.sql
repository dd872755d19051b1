delete from bystander
