using MsaTools.Text.Templates;

namespace MsaTools.Binding;

/// <summary>Reads -Baseline: templates, live or stored, and logs as paths, files or lines of files.</summary>
internal static class Baselines
{
    /// <remarks>Any fault ends the command, as a part of a baseline would make known lines look new.</remarks>
    public static List<TextTemplate> Read(object[] items, TemplateMiner miner, PSCmdlet cmdlet, Work work)
    {
        var kinds = new List<TextTemplate>();
        int number = 0;
        void ReadFile(string path)
        {
            using var lines = Paths.Open(path, work);
            lines.IsLog = true;
            if (lines.Head() is [var first, ..] && first.StartsWith("<Objs ", StringComparison.Ordinal))
            {
                kinds.AddRange(PSSerializer.DeserializeAsList(lines.WholeText()).Select(Stored));
                return;
            }
            for (miner.StartFile(); lines.Next(); )
            {
                miner.Add(lines.RawLine, checked(++number));
            }
        }
        foreach (object? item in Properties.Flatten(items))
        {
            if (Paths.OfFile(item) is { } file)
            {
                ReadFile(file);
            }
            else if (Properties.Unwrap(item) is not string text)
            {
                kinds.Add(Stored(item));
            }
            else if (Properties.Value(item, "ReadCount") is null)
            {
                Paths.Existing(cmdlet, text, literal: Paths.FileNamed(cmdlet, text) is not null).ForEach(ReadFile);
            }
            else
            {
                foreach (var line in text.AsSpan().TrimEnd("\r\n").EnumerateLines())
                {
                    miner.Add(line, checked(++number));
                }
            }
        }
        kinds.AddRange(miner.Finish());
        return kinds.Count > 0
            ? kinds
            : throw new MsaException(
                MsaError.InvalidArgument,
                "The baseline has no lines, so every line would be new."
            );
    }

    /// <summary>Before version 0.5 a template had no id and no variants.</summary>
    private static TextTemplate Stored(object? item)
    {
        if (
            Properties.Text(item, nameof(TextTemplate.Template)) is not { } template
            || Properties.Text(item, nameof(TextTemplate.Pattern)) is not { } pattern
            || Properties.Text(item, nameof(TextTemplate.Example)) is not { } example
        )
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "-Baseline takes logs, or kinds from Get-TextTemplate with their Template, Pattern and Example.",
                item
            );
        }
        return new TextTemplate(template, pattern, [], example)
        {
            Id = Properties.Text(item, nameof(TextTemplate.Id)) ?? "",
            Variants =
            [
                .. Properties.List(item, nameof(TextTemplate.Variants))?.Select(line => Properties.AsText(line!)) ?? [],
            ],
            StoredCount = (long?)Properties.Number(item, nameof(TextTemplate.Count)),
        };
    }
}
