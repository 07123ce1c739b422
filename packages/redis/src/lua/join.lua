-- Returns whether nothing is queued or leased, and if something is, when to look again.
store.reclaim()
if isDrained() then return reply({ 1, -1 }) end
sleep('joiners')
return reply({ 0, dueIn() })
