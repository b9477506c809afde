using System.Text.RegularExpressions;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Judging;

/// <summary>Passes over the findings that the user's patterns cover.</summary>
/// <remarks>A pattern for one line does not excuse the loss of the section that holds it.</remarks>
internal sealed class IgnoredLines(IReadOnlyList<Regex> patterns, IReadOnlyList<DriftInput> inputs, Describer describer)
{
    public Finding Filter(Finding finding) =>
        patterns.Count > 0 && !finding.IsPassedOver && Covers(finding)
            ? finding.PassedOver(DriftKind.Ignored)
            : finding;

    private bool Covers(Finding finding)
    {
        if (
            finding.Order is { } order
            && order.Count(item => !Covers(item.Entries[0].Input, item.Entries[0].Node, false)) < 2
        )
        {
            return true;
        }
        if (inputs[finding.Input].Format != ConfigFormat.Lines && describer.PathOf(finding) is [_, ..] path)
        {
            if (patterns.Any(pattern => pattern.Matches(path).Any(match => match.Index + match.Length == path.Length)))
            {
                return true;
            }
        }
        return Array.Exists([finding.Model, finding.Expected ?? finding.Model], entry =>
            Covers(entry.Input, entry.Node, finding.IsWhole)
            || (
                entry.Node.Key is ['@', ..]
                && finding.Setting.Parent?.Of(entry.Input) is { } tag
                && Covers(entry.Input, tag.Node, false)
            )
        );
    }

    private bool Covers(int input, ConfigNode node, bool isWhole)
    {
        var source = inputs[input];
        bool matches =
            Matches(describer.Writer(input).Head(node))
            || (
                source.Format is ConfigFormat.Lines or ConfigFormat.Csv
                && source.Lines.ElementAtOrDefault(node.Line - 1) is { } line
                && (Matches(line) || Matches(line.Trim()))
            );
        var content = node.Children.Where(child => child.Key is not ['@', ..]).ToList();
        return !isWhole || content.Count == 0
            ? matches
            : (matches || node.Kind != NodeKind.Statement) && content.TrueForAll(child => Covers(input, child, true));
    }

    private bool Matches(string text) => patterns.Any(pattern => pattern.IsMatch(text));
}
