using MsaTools.Text.Drift.Judging;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift;

/// <summary>Texts as their bare lines, in which comments and layout count too.</summary>
internal static class RawLines
{
    public static ConfigNode Of(DriftInput input)
    {
        var lines = ConfigNode.ListOf(
            input.Lines.Select((line, place) => new ConfigNode(NodeKind.Text, line, place + 1)),
            NodeKind.Table
        );
        var root = new ConfigNode(NodeKind.Map);
        root.Add(lines).Key = "";
        string text = input.Text!;
        int both = text.AsSpan().Count("\r\n");
        (string Name, int Count)[] ends =
        [
            ("CRLF", both),
            ("LF", text.AsSpan().Count('\n') - both),
            ("CR", text.AsSpan().Count('\r') - both),
        ];
        string used = string.Join(" and ", ends.Where(end => end.Count > 0).Select(end => end.Name));
        root.Add(new ConfigNode(NodeKind.Text, $"(lines end in {(used == "" ? "LF" : used)})"), "line ends");
        return root;
    }

    /// <summary>The findings about lines that no finding about a setting has shown.</summary>
    public static IEnumerable<Finding> Beyond(
        List<Finding> settings,
        List<Finding> lines,
        IReadOnlyList<DriftInput> inputs
    )
    {
        var shown = (
            from finding in settings
            where finding.Kind != DriftKind.Role && finding.Setting.Parent is not null
            from entry in new[] { finding.Model, finding.Expected ?? finding.Model }
            let last = finding.IsWhole || entry.Node.Children.Count == 0 ? entry.Node.LastLine : entry.Node.Line
            from line in inputs[entry.Input].Lines.Take(last).Skip(entry.Node.Line - 1)
            select (finding.Input, line)
        ).ToHashSet();
        return lines
            .Where(finding => !finding.IsPassedOver && !shown.Contains((finding.Input, finding.Model.Node.Value)))
            .Select(finding =>
                finding.Model.Node.IsContainer
                || finding.Expected?.Node.Value == finding.Model.Node.Value && finding.Kind == DriftKind.Moved
                    ? finding.PassedOver(DriftKind.Ignored)
                    : finding
            );
    }
}
