CREATE SCHEMA office;
CREATE TYPE deck AS ENUM ('upper', 'lower');
CREATE SEQUENCE stamps;
CREATE FUNCTION motto() RETURNS text LANGUAGE sql AS $$ SELECT 'ahoy' $$;
CREATE TABLE ports (
  id serial PRIMARY KEY,
  master_id int,
  motto text DEFAULT motto(),
  stamp text DEFAULT 'S' || nextval('stamps'),
  words tsvector,
  beacon inet,
  decks deck[],
  notes jsonb
);
CREATE INDEX ON ports USING gin (words);
CREATE TABLE sailors (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  port_id int REFERENCES ports,
  mentor_id bigint REFERENCES sailors,
  port text,
  rank text NOT NULL DEFAULT 'mate' CHECK (rank IN ('mate', 'cook'))
);
ALTER TABLE ports ADD FOREIGN KEY (master_id) REFERENCES sailors;
CREATE TABLE office.licences (
  sailor_id bigint PRIMARY KEY REFERENCES sailors ON DELETE CASCADE,
  turn bigint GENERATED ALWAYS AS IDENTITY (START WITH 500),
  fee money NOT NULL,
  serial_number numeric(30, 0) NOT NULL
);
CREATE INDEX ports ON office.licences (fee);
CREATE TABLE trips (
  line int NOT NULL,
  id bigserial,
  from_id int NOT NULL REFERENCES ports,
  to_id int NOT NULL REFERENCES ports,
  previous_id bigint,
  PRIMARY KEY (line, id),
  FOREIGN KEY (line, previous_id) REFERENCES trips (line, id)
);
CREATE TABLE transfers (
  id serial PRIMARY KEY,
  line int NOT NULL,
  arrival_id bigint NOT NULL,
  departure_id bigint NOT NULL,
  FOREIGN KEY (line, arrival_id) REFERENCES trips (line, id),
  FOREIGN KEY (line, departure_id) REFERENCES trips (line, id)
);
CREATE TABLE logbook (port_id int NOT NULL REFERENCES ports, at timestamp NOT NULL, entry jsonb);
