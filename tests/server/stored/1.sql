
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.attempts (
    source text NOT NULL,
    failures bigint NOT NULL,
    since text NOT NULL
);

CREATE TABLE public.changes (
    study text NOT NULL,
    version bigint NOT NULL,
    batch text NOT NULL,
    digest text NOT NULL,
    user_id text NOT NULL,
    made text NOT NULL,
    undoes bigint,
    edits text NOT NULL
);

CREATE TABLE public.comments (
    id text NOT NULL,
    study text NOT NULL,
    node text NOT NULL,
    user_id text NOT NULL,
    made text NOT NULL,
    text text NOT NULL,
    is_resolved bigint NOT NULL
);

CREATE TABLE public.members (
    study text NOT NULL,
    user_id text NOT NULL,
    role text NOT NULL
);

CREATE TABLE public.migrations (
    version bigint NOT NULL,
    made text NOT NULL
);

CREATE TABLE public.revisions (
    study text NOT NULL,
    number bigint NOT NULL,
    name text NOT NULL,
    version bigint NOT NULL,
    hash text NOT NULL,
    created_by text NOT NULL,
    created text NOT NULL,
    file text NOT NULL,
    tree text NOT NULL
);

CREATE TABLE public.secrets (
    hash text NOT NULL,
    id text NOT NULL,
    kind text NOT NULL,
    user_id text NOT NULL,
    name text NOT NULL,
    is_admin bigint NOT NULL,
    created text NOT NULL,
    expires text NOT NULL
);

CREATE TABLE public.signatures (
    study text NOT NULL,
    number bigint NOT NULL,
    step text NOT NULL,
    user_id text NOT NULL,
    name text NOT NULL,
    made text NOT NULL
);

CREATE TABLE public.snapshots (
    study text NOT NULL,
    version bigint NOT NULL,
    tree text NOT NULL
);

CREATE TABLE public.studies (
    id text NOT NULL,
    lineage text NOT NULL,
    title text NOT NULL,
    version bigint NOT NULL,
    is_archived bigint NOT NULL,
    created_by text NOT NULL,
    created text NOT NULL,
    changed text NOT NULL
);

CREATE TABLE public.touches (
    study text NOT NULL,
    node text NOT NULL,
    version bigint NOT NULL,
    edit bigint NOT NULL
);

CREATE TABLE public.uploads (
    id text NOT NULL,
    user_id text NOT NULL,
    name text NOT NULL,
    content text NOT NULL,
    created text NOT NULL
);

CREATE TABLE public.users (
    id text NOT NULL,
    login text NOT NULL,
    name text NOT NULL,
    password text NOT NULL,
    is_admin bigint NOT NULL,
    is_disabled bigint NOT NULL,
    created text NOT NULL
);

COPY public.attempts (source, failures, since) FROM stdin;
\.

COPY public.changes (study, version, batch, digest, user_id, made, undoes, edits) FROM stdin;
f9730b1fbff5c08f	1	x9e9830fbc105574c	83007e4768f2daa7e86c2b98f271536ea00c86b55864838f572623bf169dd537	33540d4a2caae4d2	2026-12-21T12:48:22.540Z	\N	[{"op":"set","node":"c1","field":"occurrence","old":8,"value":3},{"op":"insert","to":{"parent":"c1"},"node":{"id":"a1","kind":"action","fields":{"action":"Торцевое уплотнение","probability":1e-7}}},{"op":"move","node":"c3","to":{"parent":"m1","before":"c1"},"from":{"parent":"m1"}},{"op":"set","node":"c1","field":"stated-rpn","old":720,"value":null}]
f9730b1fbff5c08f	2	x848ef503477060df	eb50eae9ca01112697af49724d018ff0f0c86ab7c234b61e7ec19be727eeebe2	33540d4a2caae4d2	2026-12-21T12:48:22.581Z	\N	[{"op":"delete","node":"c2","old":{"id":"c2","kind":"cause","fields":{"cause":"Tube out of tolerance","occurrence":7,"detected-by":"Gauges","detection":6,"stated-rpn":420}},"from":{"parent":"m1"}}]
f9730b1fbff5c08f	3	undo	9f0deba8a635732e96cbdd4524f2fcdf535c36a855ff980c495a54b9e79bda6c	33540d4a2caae4d2	2026-12-21T12:48:22.593Z	2	[{"op":"insert","to":{"parent":"m1"},"node":{"id":"c2","kind":"cause","fields":{"cause":"Tube out of tolerance","occurrence":7,"detected-by":"Gauges","detection":6,"stated-rpn":420}}}]
\.

COPY public.comments (id, study, node, user_id, made, text, is_resolved) FROM stdin;
6ce3aabbb14a562b	f9730b1fbff5c08f	c1	33540d4a2caae4d2	2026-12-21T12:48:22.602Z	Перевірено	0
\.

COPY public.members (study, user_id, role) FROM stdin;
f9730b1fbff5c08f	0420561403f17bd3	owner
f9730b1fbff5c08f	33540d4a2caae4d2	editor
\.

COPY public.migrations (version, made) FROM stdin;
1	2026-12-21T12:48:22.238Z
\.

COPY public.revisions (study, number, name, version, hash, created_by, created, file, tree) FROM stdin;
f9730b1fbff5c08f	1	A	1	52d62ecd8bf87367dcf232cf7f293a4383e1e30cc5f74b068123d55f8ef69d10	The engineer	2026-12-21T12:48:22.556Z	fmea: 1\ntitle: sheet\nitems:\n  - item: Hose\n    modes:\n      - mode: Joint leaks\n        effects:\n          - effect: Fluid gets on the road\n            severity: 10\n        causes:\n          - cause: Nut hard to reach\n            occurrence: 9\n            detected-by: Torque wrench\n            detection: 7\n            stated-rpn: 630\n          - cause: Seat cracked\n            occurrence: 3\n            detected-by: Visual inspection\n            detection: 9\n            actions:\n              - action: Торцевое уплотнение\n                probability: 1.0e-7\n          - cause: Tube out of tolerance\n            occurrence: 7\n            detected-by: Gauges\n            detection: 6\n            stated-rpn: 420\nmethod:\n  name: rpn\n  rank-by: rpn\n  severity-rule: row\n  needs-action: {rpn-above: 100, severity-from: 9}\n  scales:\n    severity: {min: 1, max: 10}\n    occurrence: {min: 1, max: 10}\n    detection: {min: 1, max: 10}\n	{"id":"study","kind":"study","fields":{"fmea":1,"title":"sheet","method":{"name":"rpn","rank-by":"rpn","severity-rule":"row","needs-action":{"rpn-above":100,"severity-from":9},"scales":{"severity":{"min":1,"max":10},"occurrence":{"min":1,"max":10},"detection":{"min":1,"max":10}}}},"children":[{"id":"i2","kind":"item","fields":{"item":"Hose"},"children":[{"id":"m1","kind":"mode","fields":{"mode":"Joint leaks"},"children":[{"id":"e1","kind":"effect","fields":{"effect":"Fluid gets on the road","severity":10}},{"id":"c3","kind":"cause","fields":{"cause":"Nut hard to reach","occurrence":9,"detected-by":"Torque wrench","detection":7,"stated-rpn":630}},{"id":"c1","kind":"cause","fields":{"cause":"Seat cracked","occurrence":3,"detected-by":"Visual inspection","detection":9},"children":[{"id":"a1","kind":"action","fields":{"action":"Торцевое уплотнение","probability":1e-7}}]},{"id":"c2","kind":"cause","fields":{"cause":"Tube out of tolerance","occurrence":7,"detected-by":"Gauges","detection":6,"stated-rpn":420}}]}]}]}
\.

COPY public.secrets (hash, id, kind, user_id, name, is_admin, created, expires) FROM stdin;
d6dae96c28207cab48343d11fef1d9a27b1cc9ae687f506ee116b85e185714ae	78130a7346e92a05	session	0420561403f17bd3		0	2026-12-21T12:48:22.390Z	2027-01-04T12:48:22.390Z
07b92903eef5854968f449f2d7245539be1df555b8a431994ac47bd00879f50b	a9c2acd13614b18e	session	33540d4a2caae4d2		0	2026-12-21T12:48:22.421Z	2027-01-04T12:48:22.421Z
\.

COPY public.signatures (study, number, step, user_id, name, made) FROM stdin;
f9730b1fbff5c08f	1	confirmed	33540d4a2caae4d2	The engineer	2026-12-21T12:48:22.565Z
f9730b1fbff5c08f	1	approved	0420561403f17bd3	The admin	2026-12-21T12:48:22.574Z
\.

COPY public.snapshots (study, version, tree) FROM stdin;
f9730b1fbff5c08f	0	{"id":"study","kind":"study","fields":{"fmea":1,"title":"sheet","method":{"name":"rpn","rank-by":"rpn","severity-rule":"row","needs-action":{"rpn-above":100,"severity-from":9},"scales":{"severity":{"min":1,"max":10},"occurrence":{"min":1,"max":10},"detection":{"min":1,"max":10}}}},"children":[{"id":"i2","kind":"item","fields":{"item":"Hose"},"children":[{"id":"m1","kind":"mode","fields":{"mode":"Joint leaks"},"children":[{"id":"e1","kind":"effect","fields":{"effect":"Fluid gets on the road","severity":10}},{"id":"c1","kind":"cause","fields":{"cause":"Seat cracked","occurrence":8,"detected-by":"Visual inspection","detection":9,"stated-rpn":720}},{"id":"c2","kind":"cause","fields":{"cause":"Tube out of tolerance","occurrence":7,"detected-by":"Gauges","detection":6,"stated-rpn":420}},{"id":"c3","kind":"cause","fields":{"cause":"Nut hard to reach","occurrence":9,"detected-by":"Torque wrench","detection":7,"stated-rpn":630}}]}]}]}
\.

COPY public.studies (id, lineage, title, version, is_archived, created_by, created, changed) FROM stdin;
f9730b1fbff5c08f	991908be2281414c	sheet	3	0	0420561403f17bd3	2026-12-21T12:48:22.509Z	2026-12-21T12:48:22.593Z
\.

COPY public.touches (study, node, version, edit) FROM stdin;
f9730b1fbff5c08f	c1	1	0
f9730b1fbff5c08f	a1	1	1
f9730b1fbff5c08f	c1	1	1
f9730b1fbff5c08f	c3	1	2
f9730b1fbff5c08f	c1	1	3
f9730b1fbff5c08f	c2	2	0
f9730b1fbff5c08f	c2	3	0
\.

COPY public.users (id, login, name, password, is_admin, is_disabled, created) FROM stdin;
0420561403f17bd3	admin	The admin	$argon2id$v=19$m=19456,t=2,p=1$Dy4nYpp+VEJKdlN+IWrX1A$KospoGvtvIZL+ipC0EilTOqlqw8S5fBDGAZKKyvMkRo	1	0	2026-12-21T12:48:22.390Z
33540d4a2caae4d2	engineer	The engineer	$argon2id$v=19$m=19456,t=2,p=1$Ww3MD6XRiXorjw/jJlnMeg$jnsgGm9dJdXL+f9NTX1FEBr/pjASv/SDIxiDuyre2yg	0	0	2026-12-21T12:48:22.421Z
\.

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (source);

ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (study, version);

ALTER TABLE ONLY public.comments
    ADD CONSTRAINT comments_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (study, user_id);

ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (version);

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (study, number);

ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_id_key UNIQUE (id);

ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_pkey PRIMARY KEY (hash);

ALTER TABLE ONLY public.signatures
    ADD CONSTRAINT signatures_pkey PRIMARY KEY (study, number, step);

ALTER TABLE ONLY public.snapshots
    ADD CONSTRAINT snapshots_pkey PRIMARY KEY (study);

ALTER TABLE ONLY public.studies
    ADD CONSTRAINT studies_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.touches
    ADD CONSTRAINT touches_pkey PRIMARY KEY (study, node, version, edit);

ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_login_key UNIQUE (login);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);

CREATE UNIQUE INDEX changes_by_batch ON public.changes USING btree (study, batch);

CREATE INDEX changes_undone ON public.changes USING btree (study, undoes) WHERE (undoes IS NOT NULL);

CREATE INDEX comments_of_study ON public.comments USING btree (study);

CREATE INDEX members_by_user ON public.members USING btree (user_id);

CREATE INDEX secrets_of_user ON public.secrets USING btree (user_id);

ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_study_fkey FOREIGN KEY (study) REFERENCES public.studies(id);

ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.comments
    ADD CONSTRAINT comments_study_fkey FOREIGN KEY (study) REFERENCES public.studies(id);

ALTER TABLE ONLY public.comments
    ADD CONSTRAINT comments_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_study_fkey FOREIGN KEY (study) REFERENCES public.studies(id);

ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_study_fkey FOREIGN KEY (study) REFERENCES public.studies(id);

ALTER TABLE ONLY public.signatures
    ADD CONSTRAINT signatures_study_number_fkey FOREIGN KEY (study, number) REFERENCES public.revisions(study, number);

ALTER TABLE ONLY public.signatures
    ADD CONSTRAINT signatures_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.snapshots
    ADD CONSTRAINT snapshots_study_fkey FOREIGN KEY (study) REFERENCES public.studies(id);

ALTER TABLE ONLY public.studies
    ADD CONSTRAINT studies_created_by_fkey FOREIGN KEY (created_by) REFERENCES public.users(id);

ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

