-- `sessions` scores each session by the time at which it may be forgotten. `receipts` has its last number and reply.
local function dropSession(session)
  call('ZREM', SESSIONS, session)
  call('HDEL', RECEIPTS, session, session .. ':reply')
end

local function sweepSessions()
  for _, session in ipairs(call('ZRANGE', SESSIONS, '-inf', now, 'BYSCORE', 'LIMIT', '0', '100')) do
    dropSession(session)
  end
end
