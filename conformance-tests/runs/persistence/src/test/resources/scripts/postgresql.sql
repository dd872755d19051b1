alter table sample add column content bytea;
create type mood as enum ('calm', 'cross');
create table modern (id uuid primary key, document jsonb, instant timestamptz, mood mood);
create or replace function shout(words text) returns text as $body$
begin
  return upper(words) || ';'; -- a comment; within the body
end;
$body$ language plpgsql;
create table hen (id int primary key, egg_id int not null);
create table egg (id serial primary key, hen_id int not null references hen deferrable);
alter table hen add constraint hen_egg foreign key (egg_id) references egg deferrable;
