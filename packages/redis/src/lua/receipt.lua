-- Follows a put that a full server refused. If an earlier copy of it had run, numbered.lua has replayed its reply.
-- Otherwise this uses up its number, so that no copy can run later.
return commit({})
