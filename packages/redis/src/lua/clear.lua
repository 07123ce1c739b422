-- Removes every element that is not leased.
local count = store.size()
call('UNLINK', ITEMS, unpack(store.otherItems or {}))
released(count)
return commit({})
