namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>
/// Where a residue stands among those of another row. Place 2j + 1 is the column of the other row's residue j, counted
/// from 0, and place 2j lies between that residue and the one before.
/// </summary>
internal static class Places
{
    [MethodImpl(Jit.Inline)]
    public static int Before(int residue) => 2 * residue;

    [MethodImpl(Jit.Inline)]
    public static int With(int residue) => (2 * residue) + 1;

    /// <summary>The place of each residue of one row, from the columns of both rows' residues.</summary>
    [MethodImpl(Jit.Hot)]
    public static int[] Of(int[] columns, int[] otherColumns)
    {
        var places = new int[columns.Length];
        for (int i = 0, j = 0; i < places.Length; i++)
        {
            while (j < otherColumns.Length && otherColumns[j] < columns[i])
            {
                j++;
            }
            places[i] = j < otherColumns.Length && otherColumns[j] == columns[i] ? With(j) : Before(j);
        }
        return places;
    }
}
