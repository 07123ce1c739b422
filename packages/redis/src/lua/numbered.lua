-- Precedes an operation that must take effect once, however often it is sent. The operation ends with commit().
-- ARGV[2..4]: the session, the request's number, and the milliseconds for which to keep the session.
local session, number = ARGV[2], tonumber(ARGV[3])

local previous = tonumber(call('HGET', RECEIPTS, session))
if not previous then
  return redis.error_reply('NOSESSION the session is unknown')
end
if number < previous then
  return redis.error_reply('STALE the session has moved on')
end

-- A replay writes too, so that a WAIT after it covers the first run.
call('ZADD', SESSIONS, math.floor(now) + ARGV[4], session)
if number == previous then
  return cmsgpack.unpack(call('HGET', RECEIPTS, session .. ':reply'))
end
if number > previous + 1 then rolledBack = 1 end

local function commit(result)
  local whole = reply(result)
  call('HSET', RECEIPTS, session, ARGV[3], session .. ':reply', cmsgpack.pack(whole))
  if number % 256 == 0 then sweepSessions() end
  return whole
end
