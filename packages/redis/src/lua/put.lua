-- Inserts as many elements as fit, and returns how many that was.
-- ARGV[5..]: the end, the length of the longest element, their number, and the elements as the store takes them.
local count = tonumber(ARGV[7])
if state ~= 'open' then return commit({ 0 }) end

local held = store.size() + store.leased()
local accepted = math.max(0, math.min(count, capacity - held))
if accepted > 0 then
  local longest = tonumber(ARGV[6])
  if longest > largest or (held == 0 and longest < largest) then call('HSET', META, 'largest', ARGV[6]) end
  call('HINCRBY', META, 'inserted', accepted)
  store.insert(ARGV[5], 8, accepted)
end
if accepted < count then sleep('putters') end
return commit({ accepted })
