# The releases by their commits, and what differs today on purpose, each with its reason.
# Differences are tests of the release that now fail. Rebound are patterns for abbreviations that now mean another parameter.
@{
    '03ad830' = @{
        Version     = '0.1'
        Differences = @{
            'is as pinned: a missing line breaks users, and a new one is a promise' = 'The surface has grown. That no line is gone is checked apart.'
            'covers Get-MsaSample and each of its parameters'                       = 'The test misreads the help of a cmdlet with only one parameter.'
            'keeps the view of 10,000 rows short, and says what it left out'        = 'The view fills the window, so it leaves out another number of rows.'
            'draws 10,000 rows, finds a name, and runs nothing from it'             = 'The test calls private functions of the page.'
        }
        Rebound     = @{
            ' pro? ProgressAction$'                 = 'In 0.3 these bind to -Property, and both cannot hold. -Prog works.'
            '^Export-Alignment v(e|er|erb)? Verbose$' = 'In 0.3 these bind to -Verbatim, and both cannot hold. -Verbo works.'
        }
    }
    '2fef1e6' = @{
        Version     = '0.3'
        Differences = @{
            'is as pinned: a missing line breaks users, and a new one is a promise' = 'The surface has grown. That no line is gone is checked apart.'
            'draws 10,000 rows, finds a name, and runs nothing from it'             = 'The test calls private functions of the page.'
            'sorts, filters, moves by keys and copies FASTA'                        = 'The test calls private functions of the page.'
            'finds the kinds of line in a log with time stamps'                     = 'The host is a value in a template, even if it did not vary.'
            'names the bad items in Get-PairwiseDistance, and goes on'              = 'A null is a warning, so that scripts for 0.1 go on past it.'
            'names the bad items in Invoke-CenterStar, and goes on'                 = 'A null is a warning.'
            'names the bad items in Group-SimilarText, and goes on'                 = 'A null is a warning.'
            'names the bad items in Get-TextTemplate, and goes on'                  = 'A null is a warning.'

            "goes on after an empty pipeline or a null in { 'AC', `$null, 'AG' | Export-Sequence some.fa -ErrorAction Continue }" = 'A null is a warning.'
        }
        Rebound     = @{}
    }
    '2bcc206' = @{
        Version     = '0.4'
        Differences = @{
            'is as pinned: a missing line breaks users, and a new one is a promise' = 'The surface has grown. That no line is gone is checked apart.'
            'find one version in the manifest, the assemblies and the changelog'    = "It reads today's manifest beside its own changelog."
            'draws 10,000 rows, finds a name, and runs nothing from it'             = 'The test calls private functions of the page.'
            'sorts, filters, moves by keys and copies FASTA'                        = 'The test calls private functions of the page.'
            'finds the kinds of line in a log with time stamps'                     = 'The host is a value in a template, even if it did not vary.'
            'warns once of an inversion, and keeps it as a finding'                 = 'The adapter that is taken out of the columns is a second finding.'
            'keeps its findings through storing'                                    = 'The same second finding is stored too.'
        }
        Rebound     = @{}
    }
}
