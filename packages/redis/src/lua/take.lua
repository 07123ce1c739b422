-- Settles leases, and then removes or leases elements.
-- ARGV[5..]: the end, how many are wanted, the milliseconds of the lease or 0, and the settlements.
-- Returns: the elements, the attempts that the first of them have had, whether each settlement held, whether the rest
-- must wait, whether the queue has ended, and when to look again.
local wanted, leaseMs = tonumber(ARGV[6]), tonumber(ARGV[7])

store.reclaim()
local settled = store.settle(8)

local count = math.min(wanted, math.max(1, math.floor(REPLY_BYTES / math.max(1, largest))))
local elements, attempts = {}, nil
if count > 0 then elements, attempts = store.remove(ARGV[5], count) end
if leaseMs == 0 then
  released(#elements)
elseif #elements > 0 then
  store.lend(session .. '.' .. ARGV[3], elements, attempts, leaseMs)
end

local blocked, ended, due = 0, 0, -1
if #elements < count then
  if state ~= 'open' and isDrained() then
    ended = 1
  else
    blocked, due = 1, dueIn()
    sleep('takers')
  end
end
return commit({ elements, attempts or {}, settled, blocked, ended, due })
