using System.Numerics;
using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Placing;

/// <summary>An alignment whose columns stay as they are while more sequences are placed on it.</summary>
internal sealed class Backbone : IDisposable
{
    /// <summary>How far a new sequence is taken to be from its representative, and from the rows at large.</summary>
    private const float ToRepresentative = 0.1f;
    private const float ToAll = 0.3f;

    private readonly BaseModel _model;
    private readonly Side _overall;
    private readonly Func<int, Side> _viewFrom;

    /// <summary>One ancestor, with no rows to be representatives.</summary>
    public Backbone(Ancestor ancestor, BaseModel model)
    {
        _model = model;
        _overall = new Side(ancestor, model);
        _viewFrom = _ => _overall;
    }

    public Backbone(Func<int, byte[]> sets, Layout layout, BaseModel model, Work work)
        : this(Summary(sets, layout, model, work), model)
    {
        if (layout.Rows.Length > 1)
        {
            _viewFrom = representative =>
                ViewFrom(sets(representative), new Layout(layout.Width, [layout.Rows[representative], Gaps.None]));
        }
    }

    /// <summary>Rows without a tree as one ancestor: each column's frequencies, among the rows that reach it.</summary>
    [MethodImpl(Jit.Hot)]
    public static Ancestor Summary(Func<int, byte[]> sets, Layout layout, BaseModel model, Work work)
    {
        if (layout.Rows is [{ Total: 0 }])
        {
            return new Ancestor(sets(0), model);
        }
        var bases = new Vector4[layout.Width];
        var residues = new int[layout.Width];
        var phases = new byte[layout.Width];
        var reachChange = new int[layout.Width + 1];
        int longest = 1;
        for (int row = 0; row < layout.Rows.Length; row++)
        {
            work.ThrowIfStopped();
            byte[] own = sets(row);
            int[] columns = layout.Columns(row);
            for (int i = 0; i < own.Length; i++)
            {
                bases[columns[i]] +=
                    (own[i] & Letters.AnyBase) == Letters.AnyBase ? default : model.Observed[own[i]].Bases;
                phases[columns[i]] = Phase.Of(own[i]) is > Phase.None and var phase ? phase : phases[columns[i]];
                residues[columns[i]]++;
            }
            if (own.Length > 0)
            {
                reachChange[columns[0]]++;
                reachChange[columns[^1] + 1]--;
            }
            longest = Math.Max(longest, own.Length);
        }
        var sites = new Site[layout.Width];
        for (int column = 0, reach = 0; column < sites.Length; column++)
        {
            reach += reachChange[column];
            float known = BaseModel.Sum(bases[column]);
            sites[column] = new Site(
                known > 0 ? bases[column] / known : model.Frequencies,
                reach > 0 ? (float)residues[column] / reach : 0,
                phases[column]
            );
        }
        return new Ancestor(sites, longest);
    }

    /// <summary>The columns that each new sequence or alignment matches, as the first side.</summary>
    /// <param name="representatives">
    /// For each, the row that it is most like, or <see cref="Representatives.None"/>.
    /// </param>
    /// <param name="added">Makes each when its turn comes.</param>
    /// <param name="needsSeeds">Whether one that no seed places is left as null.</param>
    /// <param name="work">How to run.</param>
    public List<Run>?[] Place(int[] representatives, Func<int, Ancestor> added, bool needsSeeds, Work work)
    {
        int[] order = [.. Enumerable.Range(0, representatives.Length).OrderBy(item => representatives[item])];
        var placed = new List<Run>?[representatives.Length];
        var latest = new (int Representative, Side? View)[work.Threads];
        var inner = work.Inner;
        work.For(order.Length, "Placing sequences", (turn, worker) =>
        {
            int item = order[turn];
            if (latest[worker].View is not { } view || latest[worker].Representative != representatives[item])
            {
                view = representatives[item] == Representatives.None ? _overall : _viewFrom(representatives[item]);
                latest[worker] = (representatives[item], view);
            }
            var pairer = new SeededProfileAligner(view, new Side(added(item), _model), Ends.Free, _model, inner);
            placed[item] = needsSeeds && !pairer.IsSeeded ? null : pairer.Align().Matches;
        });
        return placed;
    }

    public void Dispose() => _overall.Dispose();

    /// <summary>The columns as a relative of one row would have them.</summary>
    private Side ViewFrom(byte[] representative, Layout path) =>
        new(
            Ancestor.Join(
                new Ancestor(representative, _model),
                ToRepresentative,
                _overall.Ancestor,
                ToAll,
                path,
                _model
            ),
            _model
        );
}
