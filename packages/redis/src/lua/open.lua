-- Creates the queue unless it exists, and returns its settings, for the client to compare with its own.
-- ARGV: the type that `items` must have, and then the fields and values of a new queue's `meta`.
local META, ITEMS = KEYS[1], KEYS[2]

for _, command in ipairs({ { 'SPUBLISH', META, '' }, { 'SSUBSCRIBE', META } }) do
  if not redis.acl_check_cmd(unpack(command)) then
    return redis.error_reply('NOPERM this user may not ' .. command[1] .. ' on the channel ' .. META)
  end
end

if redis.call('EXISTS', META) == 0 then
  local found = redis.call('TYPE', ITEMS).ok
  if found ~= 'none' and found ~= ARGV[1] then
    return redis.error_reply('WRONGTYPE ' .. ITEMS .. ' is a ' .. found .. ' that belongs to no queue')
  end
  redis.call('HSET', META, unpack(ARGV, 2))
  if found == 'zset' then
    -- Members outlived their `meta`. New sequence numbers must be above theirs, and the time in microseconds is.
    local time = redis.call('TIME')
    redis.call('HSET', META, 'sequence', time[1] * 1000000 + time[2])
  end
end

return redis.call('HMGET', META, 'format', 'id', 'kind', 'codec', 'capacity', 'ranking', 'maxAttempts', 'leaseMs')
