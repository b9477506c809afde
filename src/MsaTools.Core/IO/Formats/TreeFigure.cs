using MsaTools.IO.Rendering;
using static MsaTools.IO.Formats.Svg;

namespace MsaTools.IO.Formats;

/// <summary>A tree as an SVG figure: names at the leaves, support above the branches, and a scale bar.</summary>
internal static class TreeFigure
{
    private const int TreeWidth = 480;
    private const int LeafHeight = 16;
    private const int ScaleHeight = 34;

    public static void Write(TextWriter text, GuideTree tree, Work work)
    {
        var layout = new TreeLayout(tree);
        var nodes = tree.Nodes;
        // Inner labels end at their node, so those near the root reach out to the left.
        double X(int node) => layout.Depths[node] / layout.Deepest * TreeWidth;
        double Y(double place) => (place + 0.5) * LeafHeight;
        double Reach(int node, bool ofLeaves) =>
            tree.IsLeaf(node) == ofLeaves ? WidthOf(nodes[node].Name ?? "") + 4 : 0;
        int[] all = Numbers.Range(nodes.Count);
        int left = Margin + (int)all.Max(node => Reach(node, ofLeaves: false) - X(node));
        int width = left + (int)all.Max(node => X(node) + Reach(node, ofLeaves: true)) + Margin;
        int height = (tree.Count * LeafHeight) + (2 * Margin) + (layout.HasLengths ? ScaleHeight : 0);
        var svg = new Svg(text);
        svg.Open(width, height, $"A tree of {tree.Count.Text()} leaves ({tree.Method})");
        svg.Group(left + 0.5, Margin + 0.5, () =>
        {
            foreach (int node in all)
            {
                work.ThrowIfStopped();
                double y = Y(layout.Places[node]);
                string branch = $"M{Number(X(Math.Max(0, nodes[node].Parent)))} {Number(y)}H{Number(X(node))}";
                var (first, last) = layout.Spans[node];
                svg.Lines(tree.IsLeaf(node) ? branch : $"{branch}V{Number(Y(first))}V{Number(Y(last))}");
                if (nodes[node].Name is { } name && tree.IsLeaf(node))
                {
                    svg.Label(X(node) + 4, y + 4, name);
                }
                else if (nodes[node].Name is { } support)
                {
                    svg.Note(X(node) - 3, y - 3, support, "end");
                }
            }
            if (layout.HasLengths)
            {
                double bar = layout.ScaleLength / layout.Deepest * TreeWidth;
                int top = (tree.Count * LeafHeight) + 12;
                svg.Lines($"M0 {top}v6m0 -3h{Number(bar)}m0 -3v6");
                svg.Label(bar / 2, top + 18, layout.ScaleLength.Text(), "middle");
            }
        });
        svg.Close();
    }
}
