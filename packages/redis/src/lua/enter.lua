-- Starts sessions. Dropping the one that they replace stops any late copy of its last request.
-- ARGV[2..]: the milliseconds for which to keep them, the session to drop, and the new ones.
sweepSessions()
dropSession(ARGV[3])
for i = 4, #ARGV do
  call('HSETNX', RECEIPTS, ARGV[i], '0')
  call('ZADD', SESSIONS, math.floor(now) + ARGV[2], ARGV[i])
end
return reply({})
