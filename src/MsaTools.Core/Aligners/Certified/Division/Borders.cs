using MsaTools.Aligners.Certified.Relaxation;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>
/// Where an alignment is first divided: between two columns without gaps, clear of the disputed ones.
/// </summary>
internal sealed class Borders
{
    /// <summary>The columns that a disputed stretch takes in on each side.</summary>
    public const int UsualMargin = 8;

    /// <summary>Other stretches double in width with their distance from a dispute, up to this.</summary>
    private const int WidestQuiet = 512;

    private readonly PairSum _whole;
    private readonly Layout _layout;
    private readonly bool[] _disputed;
    private readonly int[] _columns;

    /// <summary>For each border, the residues of each row before it.</summary>
    private readonly int[][] _positions;

    public Borders(PairSum whole, Layout layout, bool[] disputed, int margin)
    {
        _whole = whole;
        _layout = layout;
        _disputed = disputed;
        _columns = [.. Draw(layout.ResiduesByColumn(), Distances(disputed), margin)];
        _positions = [.. _columns.Select(column => Array.ConvertAll(layout.Rows, gaps => gaps.ResiduesBefore(column)))];
    }

    /// <summary>The number of stretches between them.</summary>
    public int Count => _columns.Length - 1;

    public bool IsDisputed(int index) => _disputed.AsSpan(_columns[index].._columns[index + 1]).Contains(true);

    public Layout Slice(int index) => _layout.Slice(_columns[index], _columns[index + 1]);

    public Stretch Stretch(int index, Work work)
    {
        var window = new Window(_whole, _positions[index], _positions[index + 1], new(index > 0, index < Count - 1));
        return new Stretch(window, Slice(index), work) { IsDisputed = IsDisputed(index) };
    }

    /// <summary>Each column's distance from the nearest disputed one.</summary>
    private static int[] Distances(bool[] disputed)
    {
        int[] distances = Array.ConvertAll(disputed, isDisputed => isDisputed ? 0 : WidestQuiet);
        for (int column = 1; column < distances.Length; column++)
        {
            distances[column] = Math.Min(distances[column], distances[column - 1] + 1);
        }
        for (int column = distances.Length - 2; column >= 0; column--)
        {
            distances[column] = Math.Min(distances[column], distances[column + 1] + 1);
        }
        return distances;
    }

    /// <summary>The columns at which stretches start, and the end.</summary>
    /// <remarks>Narrow stretches lie next to a dispute, so that joining them to it widens it by steps.</remarks>
    private IEnumerable<int> Draw(int[] residues, int[] distances, int margin)
    {
        bool IsFree(int column) =>
            column > 0
            && column < residues.Length
            && Math.Min(residues[column - 1], residues[column]) == _whole.Count
            && Math.Min(distances[column - 1], distances[column]) >= margin;
        yield return 0;
        for (int column = 1, last = 0; column < residues.Length; column++)
        {
            bool isEdge = !IsFree(column - 1) || !IsFree(column + 1);
            bool isNear = distances[column] <= 2 * margin || last == 0 || distances[last] <= 2 * margin;
            if (IsFree(column) && ((isEdge && isNear) || column - last >= Math.Min(distances[last], distances[column])))
            {
                yield return last = column;
            }
        }
        yield return residues.Length;
    }
}
