using MsaTools.Model.Tokens;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Nests statements by their indentation, where the files agree that it means something.</summary>
/// <remarks>
/// A stray indent in one file makes no section, and a file that lost its indents still has the others' sections.
/// </remarks>
internal sealed class Indentation
{
    /// <summary>These belong to the section that they end, though they stand level with its head.</summary>
    private static readonly WordSet Closers = new("next exit exit-address-family");

    /// <summary>The statements of each file or heading that are not yet in the tree.</summary>
    private readonly List<(ConfigNode Parent, List<(ConfigNode Node, int Indent)> Lines)> _runs = [];

    /// <summary>For two keys in a row: the runs that indent the second, less those that never do.</summary>
    private readonly Dictionary<(string Head, string First), int> _votes = [];
    private readonly HashSet<(string Head, string Child)> _nested = [];

    /// <summary>Any thread may call it, as the order of the runs changes nothing.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(ConfigNode parent, List<(ConfigNode Node, int Indent)> lines)
    {
        var indents = new Dictionary<(string, string), bool>();
        for (int line = 1; line < lines.Count; line++)
        {
            var keys = (lines[line - 1].Node.Key, lines[line].Node.Key);
            if (lines[line].Indent > lines[line - 1].Indent)
            {
                indents[keys] = true;
            }
            else if (lines[line].Indent == lines[line - 1].Indent)
            {
                indents.TryAdd(keys, false);
            }
        }
        lock (_runs)
        {
            _runs.Add((parent, lines));
            foreach (var (keys, isIndented) in indents)
            {
                _votes[keys] = _votes.GetValueOrDefault(keys) + (isIndented ? 1 : -1);
            }
        }
    }

    public void Nest(Work work)
    {
        foreach (bool isFlat in (bool[])[false, true])
        {
            foreach (
                var (parent, lines) in _runs.Where(run => run.Lines.TrueForAll(line => line.Indent == 0) == isFlat)
            )
            {
                work.ThrowIfStopped();
                Nest(parent, lines, isFlat);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Nest(ConfigNode parent, List<(ConfigNode Node, int Indent)> lines, bool isFlat)
    {
        var open = new Stack<(ConfigNode Node, int Indent)>([(parent, -1)]);
        for (int line = 0; line < lines.Count; line++)
        {
            var (node, indent) = lines[line];
            int outer = !isFlat && Closers.Contains(node.Text) ? indent + 1 : indent;
            while (open.Peek().Indent >= outer && !(isFlat && _nested.Contains((open.Peek().Node.Key, node.Key))))
            {
                open.Pop();
            }
            open.Peek().Node.Add(node);
            if (!isFlat && open.Count > 1)
            {
                _nested.Add((open.Peek().Node.Key, node.Key));
            }
            bool isHead =
                line + 1 < lines.Count
                && (isFlat || lines[line + 1].Indent > indent)
                && _votes[(node.Key, lines[line + 1].Node.Key)] > 0;
            if (isHead && open.Count < ConfigNode.MostDepth)
            {
                open.Push((node, indent));
            }
        }
    }
}
