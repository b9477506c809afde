using MsaTools.Aligners.Heuristic.Joining;

namespace MsaTools.Aligners.Heuristic.Placing;

/// <summary>Joins sequences to the blend of one representative. It serves one thread.</summary>
internal sealed class BlendPlacer
{
    /// <summary>
    /// The window reaches past each end of the representative by columns that hold so many residues between them.
    /// </summary>
    private const float Margin = 8;

    private const float SureEnough = 0.45f;

    private readonly Profile _blend;
    private readonly int _worker;
    private readonly int _start;
    private readonly int _end;
    private ProfileJoiner.Prepared? _whole;
    private ProfileJoiner.Prepared? _window;

    /// <param name="blend">It has the backbone's columns.</param>
    /// <param name="representative">The representative's first column, and the one after its last.</param>
    /// <param name="worker">The thread's number.</param>
    public BlendPlacer(Profile blend, (int Start, int End) representative, int worker)
    {
        _blend = blend;
        _worker = worker;
        (_start, _end) = representative;
        for (float passed = 0; _start > 0 && passed < Margin; _start--)
        {
            passed += blend.InnerOccupancy(_start - 1);
        }
        for (float passed = 0; _end < blend.Width && passed < Margin; _end++)
        {
            passed += blend.InnerOccupancy(_end);
        }
    }

    public Layout Anywhere(Profile query, ProfileJoiner joiner) =>
        joiner.Join(_whole ??= joiner.Prepare(_blend), joiner.Prepare(query), _worker);

    /// <summary>
    /// Tries only the columns around the representative, which in a family with long flanks are few. Null if the match
    /// there is in doubt, or the query runs past them.
    /// </summary>
    public Layout? NearRepresentative(Profile query, ProfileJoiner joiner)
    {
        _window ??= joiner.Prepare(_blend.Slice(_start, _end));
        var (path, posterior) = joiner.JoinWithPosterior(_window, joiner.Prepare(query), _worker);
        var (first, last) = path.Rows[1].Span(query.Width);
        bool runsPast = (first == 0 && _start > 0) || (last == path.Width && _end < _blend.Width);
        if (runsPast || posterior?.Sureness() is not >= SureEnough)
        {
            return null;
        }
        var inserted = new Gaps.Builder();
        foreach (var (slot, length) in path.Rows[0].Runs)
        {
            inserted.Add(_start + slot, length);
        }
        var outside = new Gaps.Builder().Add(0, _start).Add(path.Width, _blend.Width - _end).Build();
        return new Layout(path.Width + outside.Total, [inserted.Build(), path.Rows[1].Within(outside)]);
    }
}
