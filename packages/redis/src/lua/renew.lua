-- Makes grants end ARGV[2] milliseconds from now: with 0, at once. ARGV[3..] are the grants.
-- Returns for each whether it still held.
store.reclaim()
local deadline = string.format('%d', now + ARGV[2])
local held = {}
for i = 3, #ARGV do
  held[i - 2] = call('ZSCORE', LEASES, ARGV[i]) and 1 or 0
  call('ZADD', LEASES, 'XX', deadline, ARGV[i])
end
if ARGV[2] == '0' then store.reclaim() end
return reply(held)
