-- Follows sorted.lua for the delay queue. A score is the time at which the element falls due, on the server's clock.
ceiling = now

function store.nextDue()
  local _, due = first()
  return due
end

-- Takers sleep until the head is due, so only a sooner head concerns them.
function store.insert(_, from, count)
  local before = sleeping.takers and store.nextDue()
  add(from, count)
  if sleeping.takers and store.nextDue() ~= before then wake('takers') end
end
