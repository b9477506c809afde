using System.Numerics;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

/// <summary>An alignment whose columns stay as they are while more sequences are placed on it.</summary>
internal sealed class Backbone : IDisposable
{
    /// <summary>How far a new sequence is taken to be from its host, and from the rows at large.</summary>
    private const float ToHost = 0.1f;
    private const float ToAll = 0.3f;

    private readonly BaseModel _model;
    private readonly Side _overall;
    private readonly Func<int, Side> _viewFrom;

    /// <summary>One ancestor, with no rows to be hosts.</summary>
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
            _viewFrom = host => ViewFrom(sets(host), new Layout(layout.Width, [layout.Rows[host], Gaps.None]));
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
        var reachChange = new int[layout.Width + 1];
        int longest = 1;
        for (int row = 0; row < layout.Rows.Length; row++)
        {
            work.ThrowIfStopped();
            byte[] own = sets(row);
            int[] columns = layout.Columns(row);
            for (int i = 0; i < own.Length; i++)
            {
                bases[columns[i]] += own[i] == Letters.AnyBase ? default : model.Observed[own[i]].Bases;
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
                reach > 0 ? (float)residues[column] / reach : 0
            );
        }
        return new Ancestor(sites, longest);
    }

    /// <summary>The columns that each new sequence or alignment matches, as the first side.</summary>
    /// <param name="hosts">For each, the row that it is most like, or <see cref="Survey.NoHost"/>.</param>
    /// <param name="added">Makes each when its turn comes.</param>
    /// <param name="needsSeeds">Whether one that no seed places is left as null.</param>
    /// <param name="work">How to run.</param>
    public List<Run>?[] Place(int[] hosts, Func<int, Ancestor> added, bool needsSeeds, Work work)
    {
        int[] order = [.. Enumerable.Range(0, hosts.Length).OrderBy(item => hosts[item])];
        var placed = new List<Run>?[hosts.Length];
        var latest = new (int Host, Side? View)[work.Threads];
        var inner = work.Inner;
        work.For(order.Length, "Placing sequences", (turn, worker) =>
        {
            int item = order[turn];
            if (latest[worker].View is not { } view || latest[worker].Host != hosts[item])
            {
                view = hosts[item] == Survey.NoHost ? _overall : _viewFrom(hosts[item]);
                latest[worker] = (hosts[item], view);
            }
            var pairer = new Pairer(view, new Side(added(item), _model), Ends.Free, _model, inner);
            placed[item] = needsSeeds && !pairer.IsSeeded ? null : pairer.Align().Matches;
        });
        return placed;
    }

    public void Dispose() => _overall.Dispose();

    /// <summary>The columns as a relative of one row would have them.</summary>
    private Side ViewFrom(byte[] host, Layout path) =>
        new(Ancestor.Join(new Ancestor(host, _model), ToHost, _overall.Ancestor, ToAll, path, _model), _model);
}
