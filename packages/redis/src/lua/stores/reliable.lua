-- Follows list.lua for the reliable queue. An element is in exactly one of these:
--
--   items    a list of those that were never leased
--   retries  a list of those that came back, as "ATTEMPTS:BYTES". They leave before `items`
--   held     a hash of those that are leased, from "GRANT.INDEX" to "ATTEMPTS:BYTES"
--   dead     a list of dead letters, as "ATTEMPTS:LENGTH:" and then a reason of that length and the bytes
--
-- The leases that one request made are a grant, and are renewed and expire together. `leases` scores each grant by
-- its deadline. `grants` has how many leases it made, and under "GRANT.out" how many of them are not settled.
local RETRIES, HELD, LEASES, GRANTS, DEAD = KEYS[5], KEYS[6], KEYS[7], KEYS[8], KEYS[9]

store.otherItems = { RETRIES }

-- An entry with a damaged count has had no attempts, and its bytes are left for the decoder to judge.
local function split(entry)
  local _, colon, attempts = string.find(entry, '^(%d%d?%d?%d?%d?%d?%d?%d?%d?):')
  return tonumber(attempts) or 0, string.sub(entry, (colon or 0) + 1)
end

function store.size()
  return call('LLEN', ITEMS) + call('LLEN', RETRIES)
end

function store.leased()
  return call('HLEN', HELD)
end

function store.deadLetters()
  return call('LLEN', DEAD)
end

function store.head()
  local entry = call('LINDEX', RETRIES, '0')
  if not entry then return call('LINDEX', ITEMS, '0') end
  local _, bytes = split(entry)
  return bytes
end

function store.nextDue()
  return tonumber(call('ZRANGE', LEASES, '0', '0', 'WITHSCORES')[2])
end

function store.remove(_, count)
  local elements, attempts = call('LPOP', RETRIES, count), {}
  if not elements then return call('LPOP', ITEMS, count) or {}, attempts end
  for i = 1, #elements do
    attempts[i], elements[i] = split(elements[i])
  end
  for _, bytes in ipairs(call('LPOP', ITEMS, count - #elements) or {}) do
    elements[#elements + 1] = bytes
  end
  return elements, attempts
end

function store.lend(grant, elements, attempts, leaseMs)
  local fields = {}
  for i = 1, #elements do
    fields[2 * i - 1] = string.format('%s.%d', grant, i)
    fields[2 * i] = (attempts[i] and (attempts[i] + 1) .. ':' or '1:') .. elements[i]
  end
  call('HSET', HELD, unpack(fields))
  call('HSET', GRANTS, grant, #elements, grant .. '.out', #elements)
  call('ZADD', LEASES, math.ceil(now) + leaseMs, grant)
end

local function dropGrant(grant)
  call('ZREM', LEASES, grant)
  call('HDEL', GRANTS, grant, grant .. '.out')
end

-- Ends a lease. Its element goes to the head, or if this was its last attempt among the dead letters.
local function giveBack(field, reason, isHopeless)
  local entry = call('HGET', HELD, field)
  if not entry then return 0 end
  local attempts, bytes = split(entry)
  call('HDEL', HELD, field)
  if isHopeless or attempts >= maxAttempts then
    call('RPUSH', DEAD, attempts .. ':' .. #reason .. ':' .. reason .. bytes)
    released(1)
  else
    call('LPUSH', RETRIES, entry)
    wake('takers')
  end
  return 1
end

-- Ends expired grants, until about 1,000 leases are done. An empty reason stands for expiry.
function store.reclaim()
  local expired = call('ZRANGE', LEASES, '-inf', math.floor(now), 'BYSCORE', 'LIMIT', '0', '1000')
  local sizes, total = {}, 0
  for i, grant in ipairs(expired) do
    if total >= 1000 then break end
    sizes[i] = math.min(tonumber(call('HGET', GRANTS, grant)) or 1000, 1000)
    total = total + sizes[i]
  end
  -- Backwards, so that the elements reach the head in their old order.
  for i = #sizes, 1, -1 do
    for index = sizes[i], 1, -1 do
      giveBack(string.format('%s.%d', expired[i], index), '', false)
    end
    dropGrant(expired[i])
  end
end

-- From ARGV[at] on, each settlement is its grant and then either "ack", a count and that many fields of `held`,
-- or "nack" or "bury", one field and a reason. Returns for each whether its leases still held.
function store.settle(at)
  local results, acknowledged = {}, 0
  while at <= #ARGV do
    local grant, verb = ARGV[at], ARGV[at + 1]
    local count
    if verb == 'ack' then
      local last = at + 2 + ARGV[at + 2]
      count = call('HDEL', HELD, unpack(ARGV, at + 3, last))
      acknowledged, at = acknowledged + count, last + 1
    else
      count = giveBack(ARGV[at + 2], ARGV[at + 3], verb == 'bury')
      at = at + 4
    end
    if count > 0 and call('HINCRBY', GRANTS, grant .. '.out', -count) <= 0 then dropGrant(grant) end
    results[#results + 1] = math.min(count, 1)
  end
  released(acknowledged)
  return results
end
