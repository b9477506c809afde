namespace MsaTools.Profiles;

internal static class Insertions
{
    /// <summary>Widens an alignment of some of each unit's columns to hold the others. Those follow the kept column before them, or lead up to the first.</summary>
    /// <returns>Where each unit's columns are, where the draft's went, and the new width.</returns>
    [MethodImpl(Jit.Hot)]
    public static (int[][] Columns, int[] Places, int Width) Restore(Draft draft, (int[] Kept, int Width)[] units)
    {
        // Slot s lies before the draft's column s.
        var room = new int[draft.Width + 1];
        void ForEachRun(int unit, Action<int, int, int> visit)
        {
            var (kept, width) = units[unit];
            for (int i = 0; i <= kept.Length; i++)
            {
                int from = i == 0 ? 0 : kept[i - 1] + 1,
                    to = i == kept.Length ? width : kept[i];
                if (to > from)
                {
                    visit(
                        i > 0 ? draft.Columns[unit][i - 1] + 1
                            : kept.Length > 0 ? draft.Columns[unit][0]
                            : 0,
                        from,
                        to
                    );
                }
            }
        }
        for (int unit = 0; unit < units.Length; unit++)
        {
            ForEachRun(unit, (slot, from, to) => room[slot] = Math.Max(room[slot], to - from));
        }
        var places = new int[draft.Width + 1];
        for (int slot = 0; slot <= draft.Width; slot++)
        {
            places[slot] = (slot == 0 ? 0 : places[slot - 1] + 1) + room[slot];
        }
        int[][] columns = [.. units.Select(unit => new int[unit.Width])];
        for (int unit = 0; unit < units.Length; unit++)
        {
            int[] own = columns[unit];
            for (int i = 0; i < units[unit].Kept.Length; i++)
            {
                own[units[unit].Kept[i]] = places[draft.Columns[unit][i]];
            }
            ForEachRun(unit, (slot, from, to) =>
            {
                for (int column = from; column < to; column++)
                {
                    own[column] = places[slot] + (from == 0 ? column - to : column - from - room[slot]);
                }
            });
        }
        return (columns, places[..^1], places[^1]);
    }
}
