-- Returns the queue's figures. It is also the heartbeat of a handle whose calls sleep.
store.reclaim()
local counts = call('HMGET', META, 'inserted', 'removed')
return reply({ store.size(), store.leased(), store.deadLetters(), tonumber(counts[1]) or 0, tonumber(counts[2]) or 0 })
