alter table sample add column content varbinary(100);
create table modern (id uuid primary key, document json, instant timestamp with time zone, mood enum ('calm', 'cross'));
