-- Returns the head, if there is one.
store.reclaim()
return reply({ store.head() or nil })
