namespace MsaTools.IO.Rendering;

/// <summary>
/// A tree in line-drawing characters, one line a node, with inner labels beside their nodes and a scale below.
/// </summary>
/// <remarks>
/// An inner node's line follows the first half of its children. Every branch is at least one cell long.
/// </remarks>
internal sealed class TreeView
{
    private readonly GuideTree _tree;
    private readonly TreeLayout _layout;
    private readonly int _width;
    private readonly int _nameWidth;
    private readonly double _cellsPerUnit;
    private readonly int[] _columns;
    private readonly List<int>[] _children;

    public TreeView(GuideTree tree, int width)
    {
        var nodes = tree.Nodes;
        _tree = tree;
        _layout = new TreeLayout(tree);
        _nameWidth = Math.Clamp(nodes.Max(node => TerminalView.CellWidth(node.Name ?? "")), 1, width / 2);
        _width = width - _nameWidth - 1;
        _children = [.. nodes.Select(_ => new List<int>())];
        for (int node = 1; node < nodes.Count; node++)
        {
            _children[nodes[node].Parent].Add(node);
        }
        _columns = new int[nodes.Count];
        _cellsPerUnit = (_width - 1) / _layout.Deepest;
        // Short branches that were widened push the others out, so the scale gives way a few times.
        for (int attempt = 0; Place() >= _width && attempt < 4; attempt++)
        {
            _cellsPerUnit *= 0.85;
        }
    }

    /// <summary>The default view: as much of the tree as fits one screen.</summary>
    public static IEnumerable<string> Summary(GuideTree tree, Screen screen)
    {
        const int OtherLines = 4;
        var view = new TreeView(tree, screen.Width);
        int room = Math.Max(1, screen.Height - OtherLines);
        return tree.Nodes.Count <= room
            ? view.Lines()
            : [view.Heading(), "", .. view.Drawing().Take(room), "", "The tree goes on. Format-GuideTree shows all."];
    }

    public IEnumerable<string> Lines() => ((string[])[Heading(), ""]).Concat(Drawing()).Concat(Scale());

    private string Heading() =>
        $"{_tree.Count.Text()} {(_tree.Count == 1 ? "leaf" : "leaves")}; {Names.Printable(_tree.Method)}";

    private string[] Scale()
    {
        int cells = (int)Math.Round(_layout.ScaleLength * _cellsPerUnit);
        return _layout.HasLengths && cells > 0
            ? ["", $"├{new string('─', cells - 1)}┤ {_layout.ScaleLength.Text()}"]
            : [];
    }

    /// <summary>Gives each node its column, and returns the last that was asked for.</summary>
    private int Place()
    {
        int last = 0;
        for (int node = 1; node < _columns.Length; node++)
        {
            int column = Math.Max(
                _columns[_tree.Nodes[node].Parent] + 1,
                (int)Math.Round(_layout.Depths[node] * _cellsPerUnit)
            );
            _columns[node] = Math.Min(column, _width - 1);
            last = Math.Max(last, column);
        }
        return last;
    }

    private IEnumerable<string> Drawing()
    {
        // How many upright lines pass through each column. Where a deep tree runs out of room, several share the last.
        var uprights = new int[_width];
        foreach (int node in InOrder())
        {
            int parent = _tree.Nodes[node].Parent;
            bool isFirst = parent >= 0 && _children[parent][0] == node;
            bool isLast = parent >= 0 && _children[parent][^1] == node;
            int column = _columns[node];
            char[] line = [.. uprights.Take(column + 1).Select(count => count > 0 ? '│' : ' ')];
            if (parent >= 0)
            {
                Array.Fill(line, '─', _columns[parent], column - _columns[parent] + 1);
                line[_columns[parent]] =
                    isFirst ? '┌'
                    : isLast ? '└'
                    : '├';
                uprights[_columns[parent]] +=
                    isFirst ? 1
                    : isLast ? -1
                    : 0;
            }
            if (_children[node].Count > 0)
            {
                line[column] = _children[node].Count == 1 ? '┘' : '┤';
                uprights[column] -= _children[node].Count == 1 ? 1 : 0;
            }
            string name = Names.Printable(_tree.Nodes[node].Name ?? "");
            int room = _width + _nameWidth - line.Length;
            string shown = TerminalView.CellWidth(name) > room ? TerminalView.FitName(name, room) : name;
            yield return $"{new string(line)} {shown}".TrimEnd();
        }
    }

    private IEnumerable<int> InOrder()
    {
        for (var pending = new Stack<(int Node, bool IsDue)>([(0, false)]); pending.TryPop(out var next); )
        {
            var children = _children[next.Node];
            if (next.IsDue || children.Count == 0)
            {
                yield return next.Node;
                continue;
            }
            for (int child = children.Count - 1; child >= 0; child--)
            {
                if (child == (children.Count - 1) / 2)
                {
                    pending.Push((next.Node, true));
                }
                pending.Push((children[child], false));
            }
        }
    }
}
