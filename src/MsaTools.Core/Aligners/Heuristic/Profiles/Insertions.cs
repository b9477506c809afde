namespace MsaTools.Aligners.Heuristic.Profiles;

internal static class Insertions
{
    /// <summary>
    /// Widens an alignment of some of each unit's columns to hold the others. Those follow the kept column before them,
    /// or lead up to the first.
    /// </summary>
    /// <returns>Where each unit's columns are, where the draft's went, and the new width.</returns>
    [MethodImpl(Jit.Hot)]
    public static (int[][] Columns, int[] Places, int Width) Restore(
        ResidueColumns draft,
        (int[] Kept, int Width)[] units
    )
    {
        // Slot s lies before the draft's column s.
        var room = new int[draft.Width + 1];
        var runs = units.Select((unit, row) => Runs(unit.Kept, unit.Width, draft.Columns[row])).ToArray();
        foreach (var (slot, from, to) in runs.SelectMany(own => own))
        {
            room[slot] = Math.Max(room[slot], to - from);
        }
        var places = new int[draft.Width + 1];
        for (int slot = 0; slot <= draft.Width; slot++)
        {
            places[slot] = (slot == 0 ? 0 : places[slot - 1] + 1) + room[slot];
        }
        int[][] columns = [.. units.Select(unit => new int[unit.Width])];
        for (int unit = 0; unit < units.Length; unit++)
        {
            for (int i = 0; i < units[unit].Kept.Length; i++)
            {
                columns[unit][units[unit].Kept[i]] = places[draft.Columns[unit][i]];
            }
            foreach (var (slot, from, to) in runs[unit])
            {
                int start = places[slot] - (from == 0 ? to : room[slot]);
                for (int column = from; column < to; column++)
                {
                    columns[unit][column] = start + column - from;
                }
            }
        }
        return (columns, places[..^1], places[^1]);
    }

    /// <summary>The runs of a unit's columns that were not kept, each with the draft's slot that it goes in.</summary>
    [MethodImpl(Jit.Hot)]
    private static List<(int Slot, int From, int To)> Runs(int[] kept, int width, int[] placesOfKept)
    {
        var runs = new List<(int, int, int)>();
        for (int i = 0; i <= kept.Length; i++)
        {
            int from = i == 0 ? 0 : kept[i - 1] + 1;
            int to = i == kept.Length ? width : kept[i];
            if (to > from)
            {
                runs.Add((i > 0 ? placesOfKept[i - 1] + 1 : placesOfKept.FirstOrDefault(), from, to));
            }
        }
        return runs;
    }
}
