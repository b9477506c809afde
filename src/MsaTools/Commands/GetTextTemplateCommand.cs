using MsaTools.Texts;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "TextTemplate")]
[OutputType(typeof(TextTemplate))]
public sealed class GetTextTemplateCommand : TextCmdlet
{
    private TemplateMiner? _miner;
    private (object? Item, string Text) _first;
    private int _count;

    private TemplateMiner Miner => _miner ??= new TemplateMiner(Work);

    private protected override void Take(object? item, string text, int number)
    {
        if (Binding.Properties.Unwrap(item) is FileInfo file && Property is null)
        {
            throw new MsaException(
                MsaError.InvalidInput,
                $"{file.FullName} is a file, not a line. Pipe it through Get-Content.",
                file
            );
        }
        _first = _count++ == 0 ? (item, text) : _first;
        Miner.Add(text, number);
    }

    private protected override void End()
    {
        if (_count == 1 && _first.Item is string only && Binding.Paths.FileNamed(this, only) is not null)
        {
            throw new MsaException(
                MsaError.PathGivenAsSequence,
                $"{Names.Quote(only)} is a file, and would be taken as one line. Pipe in Get-Content {only}.",
                only
            );
        }
        if (_count == 1 && _first.Item is string whole && whole.AsSpan().Trim().Contains('\n'))
        {
            // One string with line ends, as from Get-Content -Raw, is many lines.
            _miner = null;
            int number = 0;
            foreach (var line in whole.AsSpan().TrimEnd("\r\n").EnumerateLines())
            {
                Miner.Add(line.ToString(), ++number);
            }
        }
        WriteEach(Miner.Finish());
    }
}
